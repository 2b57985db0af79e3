models:
  - name: int_published_dates
    description: >-
      The gate. One row for each date that this build may publish, and one with no date. Empty if
      any check of the input or of the results failed.
    data_tests:
      - exdate.unique_key:
          name: int_published_dates_key
          arguments:
            columns: [position_date]
