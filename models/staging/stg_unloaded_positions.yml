models:
  - name: stg_unloaded_positions
    description: Counts of the positions that no action could touch, by file, date and symbol.
    data_tests:
      - exdate.unique_key:
          name: stg_unloaded_positions_key
          arguments:
            columns: [source_file, position_date, symbol]
