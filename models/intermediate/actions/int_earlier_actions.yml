models:
  - name: int_earlier_actions
    description: One row for each action that the warehouse holds for a date outside this input.
