models:
  - name: stg_dates
    description: One row for each spelling of a date in any input, with the day that it means.
    data_tests:
      - exdate.unique_key:
          name: stg_dates_key
          arguments:
            columns: [spelling]
