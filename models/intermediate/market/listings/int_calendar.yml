models:
  - name: int_calendar
    description: >-
      One row for each day from 1990 to 2099: whether it is a session, the sessions around it, and
      how sure that is.
    data_tests:
      - exdate.unique_key:
          name: int_calendar_key
          arguments:
            columns: [day]
