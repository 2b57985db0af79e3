models:
  - name: int_strikes_to_adjust
    description: >-
      One row for each action and old strike, held or listed, with its tick and any published new
      strike.
    data_tests:
      - exdate.unique_key:
          name: int_strikes_to_adjust_key
          arguments:
            columns: [symbol, ex_date, strike_price]
