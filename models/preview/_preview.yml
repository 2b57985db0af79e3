models:
  - name: preview_actions
    description: One row for each action that a preview looks ahead to. Empty on a real night.
    data_tests:
      - exdate.unique_key:
          name: preview_actions_key
          arguments:
            columns: [symbol, ex_date]
  - name: preview_positions
    description: >-
      One row for each position that those actions will touch, with the columns of
      adjusted_positions.
    data_tests:
      - exdate.unique_key:
          name: preview_positions_key
          arguments:
            columns: [position_number]
  - name: preview_problems
    description: One row for each problem of a preview that is no action's open question.
    data_tests:
      - exdate.unique_key:
          name: preview_problems_key
          arguments:
            columns: [severity, code, source_file, source_line, field, value, symbol, position_date,
              remedy]
