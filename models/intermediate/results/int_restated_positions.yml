models:
  - name: int_restated_positions
    description: >-
      One row for each position that this run would add to, change in or remove from a date that was
      run before.
