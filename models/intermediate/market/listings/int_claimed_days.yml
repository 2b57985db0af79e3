models:
  - name: int_claimed_days
    description: One row for each symbol, ex-date and kind of action that any source names.
    data_tests:
      - exdate.unique_key:
          name: int_claimed_days_key
          arguments:
            columns: [symbol, ex_date, action]
