models:
  - name: check_doubled_positions
    description: A client's contract that stands twice.
