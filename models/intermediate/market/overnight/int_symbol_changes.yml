models:
  - name: int_symbol_changes
    description: One row for each change of symbol that a file states.
    data_tests:
      - exdate.unique_key:
          name: int_symbol_changes_key
          arguments:
            columns: [old_symbol, change_date]
