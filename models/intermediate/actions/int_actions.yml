models:
  - name: int_actions
    description: One row for each symbol and ex-date, with its status.
    data_tests:
      - exdate.unique_key:
          name: int_actions_key
          arguments:
            columns: [symbol, ex_date]
