models:
  - name: stg_calendar
    description: One row for each of the user's calendar rows, typed, with its faults.
    data_tests:
      - exdate.unique_key:
          name: stg_calendar_key
          arguments:
            columns: [source_file, source_line]
