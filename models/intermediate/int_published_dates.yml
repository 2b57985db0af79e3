models:
  - name: int_published_dates
    description: >-
      One row for each position date that this build publishes. Empty if the input has an error.
    data_tests:
      - exdate.unique_key:
          name: int_published_dates_key
          arguments:
            columns: [position_date]
