models:
  - name: int_adjusted_contracts
    description: >-
      One row for each held contract that is adjusted. Strikes, lots and futures prices are computed
      here.
    data_tests:
      - exdate.unique_key:
          name: int_adjusted_contracts_key
          arguments:
            columns: [position_date, symbol, ex_date, instrument, expiry_date, strike_price,
              option_type]
