models:
  - name: int_action_faults
    description: The reasons why an action cannot be applied, with the rows that hold them.
