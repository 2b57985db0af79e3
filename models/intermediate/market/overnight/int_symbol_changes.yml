models:
  - name: int_symbol_changes
    description: One row for each change of symbol that a file states.
