models:
  - name: int_positions
    description: >-
      One row for each position, with its standing: open, expiring that night, expired, nil or
      index.
