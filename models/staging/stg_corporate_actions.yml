models:
  - name: stg_corporate_actions
    description: >-
      One row for each action, typed by the user or read from NSE's list, with each cell also as
      written.
    data_tests:
      - exdate.unique_key:
          name: stg_corporate_actions_key
          arguments:
            columns: [source_file, source_line, item]
