models:
  - name: int_contracts_to_adjust
    description: >-
      One row for each action and held contract, with its fate: carried, ends, expires,
      expires_early, expired, nil or index.
    data_tests:
      - exdate.unique_key:
          name: int_contracts_to_adjust_key
          arguments:
            columns: [symbol, ex_date, instrument, expiry_date, strike_price, option_type, fate]
