models:
  - name: int_actions
    description: >-
      One row for each symbol and ex-date: the terms that count, the last cum date, that day's
      prices and the exchange's answer. Every rule takes its terms from here.
    data_tests:
      - exdate.unique_key:
          name: int_actions_key
          arguments:
            columns: [symbol, ex_date]
