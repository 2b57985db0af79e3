models:
  - name: int_quotes
    description: >-
      One row for each lot or futures price stated for an expiry on a date. Two rows for one field
      are a dispute.
    data_tests:
      - exdate.unique_key:
          name: int_quotes_key
          arguments:
            columns: [position_date, symbol, expiry_date, field, figure]
