models:
  - name: stg_clearing_positions
    description: One row for each line of the clearing house's member files, typed.
    data_tests:
      - exdate.unique_key:
          name: stg_clearing_positions_key
          arguments:
            columns: [source_file, source_line]
