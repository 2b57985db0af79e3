models:
  - name: int_action_rows
    description: >-
      One row for each action that counts, after the user's rows have replaced the list's and the
      list's repeats are gone.
    data_tests:
      - exdate.unique_key:
          name: int_action_rows_key
          arguments:
            columns: [symbol, ex_date, row_in_action]
