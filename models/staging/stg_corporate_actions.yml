models:
  - name: stg_corporate_actions
    description: One row for each action as given, typed, with the faults in its terms.
    data_tests:
      - exdate.unique_key:
          name: stg_corporate_actions_key
          arguments:
            columns: [source_file, source_line, item]
