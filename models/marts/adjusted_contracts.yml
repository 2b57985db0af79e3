models:
  - name: adjusted_contracts
    description: >-
      One row for each contract held on a last cum date: strike, lot and futures price before,
      unrounded and after.
    data_tests:
      - exdate.unique_key:
          name: adjusted_contracts_key
          arguments:
            columns: [position_date, symbol, expiry_date, strike_price, option_type]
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
      - name: option_type
        data_type: string
        description: '{{ doc("exdate_option_type") }}'
      - name: factor
        data_type: decimal(18,6)
        description: '{{ doc("exdate_factor") }}'
      - name: factor_source
        data_type: string
        description: '{{ doc("exdate_factor_source") }}'
      - name: dividend_deducted
        data_type: decimal(18,6)
        description: '{{ doc("exdate_dividend_deducted") }}'
      - name: tick
        data_type: decimal(18,2)
        description: The step to which the new strike or futures price was rounded.
      - name: strike_price
        data_type: decimal(18,2)
        description: '{{ doc("exdate_strike_price") }}'
      - name: unrounded_strike_price
        data_type: decimal(18,6)
        description: >-
          The old strike less any dividend, with the factor applied, shown to six decimals.
      - name: computed_strike_price
        data_type: decimal(18,2)
        description: The exact new strike rounded to the nearest tick, half up.
      - name: adjusted_strike_price
        data_type: decimal(18,2)
        description: '{{ doc("exdate_adjusted_strike_price") }}'
      - name: strike_source
        data_type: string
        description: '{{ doc("exdate_strike_source") }}'
      - name: market_lot
        data_type: bigint
        description: '{{ doc("exdate_market_lot") }}'
      - name: unrounded_market_lot
        data_type: decimal(18,6)
        description: The old lot with the factor applied, shown to six decimals.
      - name: computed_market_lot
        data_type: bigint
        description: The exact new lot rounded to the nearest share, half up.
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
      - name: unrounded_futures_price
        data_type: decimal(18,6)
        description: The carry-forward price with the factor applied, shown to six decimals.
      - name: adjusted_futures_price
        data_type: decimal(18,2)
        description: '{{ doc("exdate_adjusted_futures_price") }}'
      - name: positions
        data_type: bigint
        description: '{{ doc("exdate_positions") }}'
      - name: long_quantity
        data_type: bigint
        description: '{{ doc("exdate_long_quantity") }}'
      - name: short_quantity
        data_type: bigint
        description: '{{ doc("exdate_short_quantity") }}'
      - name: adjusted_long_quantity
        data_type: bigint
        description: '{{ doc("exdate_adjusted_long_quantity") }}'
      - name: adjusted_short_quantity
        data_type: bigint
        description: '{{ doc("exdate_adjusted_short_quantity") }}'
      - name: expiry_futures_price
        data_type: decimal(18,2)
        description: >-
          The settlement price of the future of this expiry, also on an option's row. An option's
          intrinsic_residue is taken at it.
      - name: adjusted_expiry_futures_price
        data_type: decimal(18,2)
        description: The new price of that future.
      - name: actual_expiry_date
        data_type: date
        description: '{{ doc("exdate_actual_expiry_date") }}'
