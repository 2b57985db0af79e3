models:
  - name: int_nights
    description: >-
      One row for each date of the positions, with the last night run before it and the run that it
      restates.
    data_tests:
      - exdate.unique_key:
          name: int_nights_key
          arguments:
            columns: [position_date]
