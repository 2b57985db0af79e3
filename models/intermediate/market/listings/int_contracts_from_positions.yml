models:
  - name: int_contracts_from_positions
    description: >-
      One row for each contract that positions name on a date, at each lot and price that they
      state. With the dates, it is all that positions tell the market side.
    data_tests:
      - exdate.unique_key:
          name: int_contracts_from_positions_key
          arguments:
            columns: [session_date, symbol, instrument, expiry_date, strike_price, option_type,
              market_lot, settlement_price]
