models:
  - name: int_action_results
    description: >-
      One row for each symbol and ex-date, with what the rules made of it, the positions that it
      meets and its status.
    data_tests:
      - exdate.unique_key:
          name: int_action_results_key
          arguments:
            columns: [symbol, ex_date]
