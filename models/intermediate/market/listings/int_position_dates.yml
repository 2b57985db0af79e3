models:
  - name: int_position_dates
    description: One row for each date that the positions have.
    data_tests:
      - exdate.unique_key:
          name: int_position_dates_key
          arguments:
            columns: [position_date]
