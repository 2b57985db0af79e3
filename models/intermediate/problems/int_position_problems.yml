models:
  - name: int_position_problems
    description: The faults and warnings on positions that an action touches or may touch.
