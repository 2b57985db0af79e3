models:
  - name: restatements
    description: >-
      One row for each position that a restating run added, changed or removed, with its figures in
      both runs.
    config:
      meta: {replaces: run}
    data_tests:
      - exdate.unique_key:
          name: restatements_key
          arguments:
            columns: [run_id, position_date, symbol, clearing_member, trading_member, client_code,
              account_type, instrument, expiry_date, strike_price, option_type]
    columns:
      - name: run_id
        data_type: string
        description: '{{ doc("exdate_run_id") }}'
      - name: earlier_run_id
        data_type: string
        description: The run whose rows were replaced.
      - name: position_date
        data_type: date
        description: '{{ doc("exdate_position_date") }}'
      - name: symbol
        data_type: string
        description: '{{ doc("exdate_symbol") }}'
      - name: clearing_member
        data_type: string
        description: '{{ doc("exdate_clearing_member") }}'
      - name: trading_member
        data_type: string
        description: '{{ doc("exdate_trading_member") }}'
      - name: client_code
        data_type: string
        description: '{{ doc("exdate_client_code") }}'
      - name: account_type
        data_type: string
        description: '{{ doc("exdate_account_type") }}'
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
      - name: change
        data_type: string
        description: >-
          `added`, `changed` or `removed`.
      - name: old_ex_date
        data_type: date
        description: The ex-date in the earlier run.
      - name: new_ex_date
        data_type: date
        description: The ex-date in this run.
      - name: old_long_quantity
        data_type: bigint
        description: The long quantity in the earlier run.
      - name: new_long_quantity
        data_type: bigint
        description: The long quantity in this run.
      - name: old_short_quantity
        data_type: bigint
        description: The short quantity in the earlier run.
      - name: new_short_quantity
        data_type: bigint
        description: The short quantity in this run.
      - name: old_settlement_price
        data_type: decimal(18,2)
        description: The settlement price in the earlier run.
      - name: new_settlement_price
        data_type: decimal(18,2)
        description: The settlement price in this run.
      - name: old_average_price
        data_type: decimal(18,4)
        description: The average price in the earlier run.
      - name: new_average_price
        data_type: decimal(18,4)
        description: The average price in this run.
      - name: old_member_type
        data_type: string
        description: The member type in the earlier run.
      - name: new_member_type
        data_type: string
        description: The member type in this run.
      - name: old_settlement_type
        data_type: string
        description: The settlement type in the earlier run.
      - name: new_settlement_type
        data_type: string
        description: The settlement type in this run.
      - name: old_adjusted_strike_price
        data_type: decimal(18,2)
        description: The adjusted strike in the earlier run.
      - name: new_adjusted_strike_price
        data_type: decimal(18,2)
        description: The adjusted strike in this run.
      - name: old_adjusted_long_quantity
        data_type: bigint
        description: The adjusted long quantity in the earlier run.
      - name: new_adjusted_long_quantity
        data_type: bigint
        description: The adjusted long quantity in this run.
      - name: old_adjusted_short_quantity
        data_type: bigint
        description: The adjusted short quantity in the earlier run.
      - name: new_adjusted_short_quantity
        data_type: bigint
        description: The adjusted short quantity in this run.
      - name: old_carry_forward_long_value
        data_type: decimal(18,2)
        description: The long value carried forward in the earlier run.
      - name: new_carry_forward_long_value
        data_type: decimal(18,2)
        description: The long value carried forward in this run.
      - name: old_carry_forward_short_value
        data_type: decimal(18,2)
        description: The short value carried forward in the earlier run.
      - name: new_carry_forward_short_value
        data_type: decimal(18,2)
        description: The short value carried forward in this run.
      - name: old_final_price
        data_type: decimal(18,2)
        description: The final price of a closure in the earlier run.
      - name: new_final_price
        data_type: decimal(18,2)
        description: The final price of a closure in this run.
