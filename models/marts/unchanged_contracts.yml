models:
  - name: unchanged_contracts
    description: >-
      One row for each held contract that an action was judged to leave alone. Reconciliation looks
      for these in the ex-date's bhavcopy, to catch an adjustment that was missed.
    data_tests:
      - exdate.unique_key:
          name: unchanged_contracts_key
          arguments:
            columns: [symbol, ex_date, expiry_date, strike_price, option_type]
    columns:
      - name: position_date
        data_type: date
        description: '{{ doc("exdate_position_date") }}'
      - name: symbol
        data_type: string
        description: '{{ doc("exdate_symbol") }}'
      - name: ex_date
        data_type: date
        description: '{{ doc("exdate_ex_date") }}'
      - name: instrument
        data_type: string
        description: '{{ doc("exdate_instrument") }}'
      - name: expiry_date
        data_type: date
        description: '{{ doc("exdate_expiry_date") }}'
      - name: strike_price
        data_type: decimal(18,2)
        description: '{{ doc("exdate_strike_price") }}'
      - name: option_type
        data_type: string
        description: '{{ doc("exdate_option_type") }}'
