models:
  - name: adjusted_positions
    description: >-
      One row for each client and contract that was adjusted, keyed by the old strike: every figure
      before and after.
    data_tests:
      - exdate.unique_key:
          name: adjusted_positions_key
          arguments:
            columns: [position_date, position_number]
    columns:
      - name: position_date
        data_type: date
        description: '{{ doc("exdate_position_date") }}'
      - name: position_number
        data_type: bigint
        description: '{{ doc("exdate_position_number") }}'
      - name: symbol
        data_type: string
        description: '{{ doc("exdate_symbol") }}'
      - name: ex_date
        data_type: date
        description: '{{ doc("exdate_ex_date") }}'
      - name: clearing_member
        data_type: string
        description: '{{ doc("exdate_clearing_member") }}'
      - name: member_type
        data_type: string
        description: '{{ doc("exdate_member_type") }}'
      - name: trading_member
        data_type: string
        description: '{{ doc("exdate_trading_member") }}'
      - name: account_type
        data_type: string
        description: '{{ doc("exdate_account_type") }}'
      - name: client_code
        data_type: string
        description: '{{ doc("exdate_client_code") }}'
      - name: settlement_type
        data_type: string
        description: '{{ doc("exdate_settlement_type") }}'
      - name: instrument
        data_type: string
        description: '{{ doc("exdate_instrument") }}'
      - name: expiry_date
        data_type: date
        description: '{{ doc("exdate_expiry_date") }}'
      - name: option_type
        data_type: string
        description: '{{ doc("exdate_option_type") }}'
      - name: strike_price
        data_type: decimal(18,2)
        description: '{{ doc("exdate_strike_price") }}'
      - name: adjusted_strike_price
        data_type: decimal(18,2)
        description: '{{ doc("exdate_adjusted_strike_price") }}'
      - name: strike_source
        data_type: string
        description: '{{ doc("exdate_strike_source") }}'
      - name: factor
        data_type: decimal(18,6)
        description: '{{ doc("exdate_factor") }}'
      - name: factor_source
        data_type: string
        description: '{{ doc("exdate_factor_source") }}'
      - name: dividend_deducted
        data_type: decimal(18,6)
        description: '{{ doc("exdate_dividend_deducted") }}'
      - name: market_lot
        data_type: bigint
        description: '{{ doc("exdate_market_lot") }}'
      - name: adjusted_market_lot
        data_type: bigint
        description: '{{ doc("exdate_adjusted_market_lot") }}'
      - name: lot_source
        data_type: string
        description: '{{ doc("exdate_lot_source") }}'
      - name: settlement_price
        data_type: decimal(18,2)
        description: '{{ doc("exdate_settlement_price") }}'
      - name: carry_forward_price
        data_type: decimal(18,6)
        description: '{{ doc("exdate_carry_forward_price") }}'
      - name: adjusted_futures_price
        data_type: decimal(18,2)
        description: '{{ doc("exdate_adjusted_futures_price") }}'
      - name: long_quantity
        data_type: bigint
        description: '{{ doc("exdate_long_quantity") }}'
      - name: short_quantity
        data_type: bigint
        description: '{{ doc("exdate_short_quantity") }}'
      - name: long_contracts
        data_type: bigint
        description: >-
          Contracts held long: the long quantity over the old lot.
      - name: short_contracts
        data_type: bigint
        description: >-
          Contracts held short: the short quantity over the old lot.
      - name: adjusted_long_quantity
        data_type: bigint
        description: '{{ doc("exdate_adjusted_long_quantity") }}'
      - name: adjusted_short_quantity
        data_type: bigint
        description: '{{ doc("exdate_adjusted_short_quantity") }}'
      - name: long_value
        data_type: decimal(18,2)
        description: '{{ doc("exdate_long_value") }}'
      - name: short_value
        data_type: decimal(18,2)
        description: '{{ doc("exdate_short_value") }}'
      - name: carry_forward_long_value
        data_type: decimal(18,2)
        description: '{{ doc("exdate_carry_forward_long_value") }}'
      - name: carry_forward_short_value
        data_type: decimal(18,2)
        description: '{{ doc("exdate_carry_forward_short_value") }}'
      - name: rounding_residue
        data_type: decimal(18,2)
        description: '{{ doc("exdate_rounding_residue") }}'
      - name: source_file
        data_type: string
        description: '{{ doc("exdate_source_file") }}'
      - name: source_line
        data_type: bigint
        description: '{{ doc("exdate_source_line") }}'
      - name: average_price
        data_type: decimal(18,4)
        description: '{{ doc("exdate_average_price") }}'
      - name: adjusted_average_price
        data_type: decimal(18,4)
        description: '{{ doc("exdate_adjusted_average_price") }}'
      - name: intrinsic_residue
        data_type: decimal(18,2)
        description: '{{ doc("exdate_intrinsic_residue") }}'
