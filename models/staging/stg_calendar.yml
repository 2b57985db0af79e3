models:
  - name: stg_calendar
    description: One row for each day in the user's calendar or NSE's list of holidays.
