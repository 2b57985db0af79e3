models:
  - name: int_contract_names
    description: >-
      One row for each date and contract's name in the positions that fits a listed contract.
      `contracts` counts those that it fits, and the contract's fields hold only where that is 1.
    data_tests:
      - exdate.unique_key:
          name: int_contract_names_key
          arguments:
            columns: [position_date, trading_symbol]
