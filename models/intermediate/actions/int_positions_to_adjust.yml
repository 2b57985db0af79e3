models:
  - name: int_positions_to_adjust
    description: One row for each action and open position, with its contract's fate.
