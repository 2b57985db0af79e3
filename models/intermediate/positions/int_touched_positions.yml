models:
  - name: int_touched_positions
    description: One row for each position that an action adjusts or ends.
