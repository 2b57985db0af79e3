models:
  - name: int_position_dates
    description: One row for each date that the positions have.
