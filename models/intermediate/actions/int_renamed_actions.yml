models:
  - name: int_renamed_actions
    description: >-
      One row for each action whose positions are held under another name of the same share.
    data_tests:
      - exdate.unique_key:
          name: int_renamed_actions_key
          arguments:
            columns: [listed_symbol, ex_date]
