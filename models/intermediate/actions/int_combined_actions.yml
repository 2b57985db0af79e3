models:
  - name: int_combined_actions
    description: >-
      One row for each symbol and ex-date: its families joined into one factor and one dividend.
    data_tests:
      - exdate.unique_key:
          name: int_combined_actions_key
          arguments:
            columns: [symbol, ex_date]
