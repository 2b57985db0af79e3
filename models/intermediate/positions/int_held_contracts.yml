models:
  - name: int_held_contracts
    description: >-
      One row for each contract in which a touched position is held, with its lot and futures price.
    data_tests:
      - exdate.unique_key:
          name: int_held_contracts_key
          arguments:
            columns: [position_date, symbol, ex_date, instrument, expiry_date, strike_price,
              option_type]
