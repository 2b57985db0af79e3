models:
  - name: check_position_sizes
    description: Quantities that are not whole lots, or are too large.
