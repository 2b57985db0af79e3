models:
  - name: check_action_fields
    description: Cells of a typed action that cannot be read or do not belong.
