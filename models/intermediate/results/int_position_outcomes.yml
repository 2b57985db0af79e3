models:
  - name: int_position_outcomes
    description: What became of the positions of each date and symbol.
