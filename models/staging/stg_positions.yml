models:
  - name: stg_positions
    description: One row for each position loaded, typed, with its faults.
    data_tests:
      - exdate.unique_key:
          name: stg_positions_key
          arguments:
            columns: [source_file, source_line]
