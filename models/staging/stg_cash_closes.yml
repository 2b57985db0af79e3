models:
  - name: stg_cash_closes
    description: One row for each closing price of an equity series.
    data_tests:
      - exdate.unique_key:
          name: stg_cash_closes_key
          arguments:
            columns: [source_file, source_line]
