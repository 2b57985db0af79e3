models:
  - name: int_expiries_to_adjust
    description: >-
      One row for each action and held expiry, with its old lot, its future's price and any
      published lot.
    data_tests:
      - exdate.unique_key:
          name: int_expiries_to_adjust_key
          arguments:
            columns: [symbol, ex_date, expiry_date]
