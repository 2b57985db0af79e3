models:
  - name: int_position_counts
    description: Counts of every position read, by file, date, symbol and standing.
    data_tests:
      - exdate.unique_key:
          name: int_position_counts_key
          arguments:
            columns: [source_file, position_date, symbol, standing]
