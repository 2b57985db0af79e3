models:
  - name: int_dissent
    description: >-
      One row for each claim that was not chosen and says something else than those that were.
    data_tests:
      - exdate.unique_key:
          name: int_dissent_key
          arguments:
            columns: [symbol, ex_date, source_file, source_line, item]
