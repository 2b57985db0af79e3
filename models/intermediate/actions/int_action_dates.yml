models:
  - name: int_action_dates
    description: >-
      One row for each symbol and ex-date: the last cum date, and the positions that bear it.
    data_tests:
      - exdate.unique_key:
          name: int_action_dates_key
          arguments:
            columns: [symbol, ex_date]
