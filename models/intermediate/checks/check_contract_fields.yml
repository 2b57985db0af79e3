models:
  - name: check_contract_fields
    description: Cells of a lot or price that cannot be read, where an action needs the row.
