models:
  - name: stg_symbol_changes
    description: One row for each renamed symbol.
    data_tests:
      - exdate.unique_key:
          name: stg_symbol_changes_key
          arguments:
            columns: [source_file, source_line]
