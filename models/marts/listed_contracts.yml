models:
  - name: listed_contracts
    description: >-
      One row for each night and each option that the bhavcopy listed in a held symbol. The next
      night compares its own bhavcopy with these.
    data_tests:
      - exdate.unique_key:
          name: listed_contracts_key
          arguments:
            columns: [position_date, symbol, instrument_id, expiry_date, option_type, strike_price]
    columns:
      - name: position_date
        data_type: date
        description: '{{ doc("exdate_position_date") }}'
      - name: symbol
        data_type: string
        description: '{{ doc("exdate_symbol") }}'
      - name: instrument_id
        data_type: string
        description: '{{ doc("exdate_instrument_id") }}'
      - name: expiry_date
        data_type: date
        description: '{{ doc("exdate_expiry_date") }}'
      - name: option_type
        data_type: string
        description: '{{ doc("exdate_option_type") }}'
      - name: strike_price
        data_type: decimal(18,2)
        description: '{{ doc("exdate_strike_price") }}'
      - name: expected_strike_price
        data_type: decimal(18,2)
        description: >-
          The strike after that night's adjustment, or the same strike if there was none.
