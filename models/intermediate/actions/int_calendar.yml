models:
  - name: int_calendar
    description: >-
      One row for each day that the input names: whether it is a session, the session before it, and
      how sure that is.
    data_tests:
      - exdate.unique_key:
          name: int_calendar_key
          arguments:
            columns: [day]
