models:
  - name: int_dividends
    description: >-
      One row for each symbol and ex-date with dividends: the total, and whether it is
      extraordinary.
    data_tests:
      - exdate.unique_key:
          name: int_dividends_key
          arguments:
            columns: [symbol, ex_date]
