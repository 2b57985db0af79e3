models:
  - name: stg_unconfirmed_contracts
    description: One row for each contract of an action that an earlier run could not confirm.
    data_tests:
      - exdate.unique_key:
          name: stg_unconfirmed_contracts_key
          arguments:
            columns: [symbol, ex_date, expiry_date, option_type, strike_price]
