models:
  - name: int_settled_actions
    description: >-
      One row for each action that an earlier run dealt with, on a date that this input does not
      restate.
    data_tests:
      - exdate.unique_key:
          name: int_settled_actions_key
          arguments:
            columns: [symbol, ex_date]
