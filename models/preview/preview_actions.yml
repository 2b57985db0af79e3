models:
  - name: preview_actions
    description: One row for each action that a preview looks ahead to. Empty on a real night.
    data_tests:
      - exdate.unique_key:
          name: preview_actions_key
          arguments:
            columns: [symbol, ex_date]
