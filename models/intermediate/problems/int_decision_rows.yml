models:
  - name: int_decision_rows
    description: >-
      One row for each symbol and ex-date: the CSV lines to show when a decision is needed.
    data_tests:
      - exdate.unique_key:
          name: int_decision_rows_key
          arguments:
            columns: [symbol, ex_date]
