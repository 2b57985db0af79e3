models:
  - name: check_position_fields
    description: Cells of a position that cannot be read, where an action touches the row.
