models:
  - name: int_problems
    description: One row for each problem that any check found, with its severity and remedy.
    data_tests:
      - exdate.unique_key:
          name: int_problems_key
          arguments:
            columns: [severity, code, source_file, source_line, field, value, symbol, position_date,
              ex_date, remedy]
  - name: int_check_failures
    description: >-
      The audit: one row for each failure of a check on this build's results, before any is published.
    data_tests:
      - exdate.unique_key:
          name: int_check_failures_key
          arguments:
            columns: [check_name, position_date, symbol, subject]
