models:
  - name: int_quotes
    description: >-
      One row for each different lot or price stated for an expiry, with where it first stands. Two
      for one field are a disagreement.
    data_tests:
      - exdate.unique_key:
          name: int_quotes_key
          arguments:
            columns: [position_date, symbol, expiry_date, field, figure]
