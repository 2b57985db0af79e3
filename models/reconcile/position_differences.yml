models:
  - name: position_differences
    description: >-
      One row for each difference between our member files and the clearing house's: missing, extra,
      differs or unreadable.
