models:
  - name: int_adjusted_average_prices
    description: >-
      The rule for the client's cost. New average price = old x old lot / new lot, after any
      dividend comes off a future's.
    data_tests:
      - exdate.unique_key:
          name: int_adjusted_average_prices_key
          arguments:
            columns: [offer_id, source_file, source_line]
    columns:
      - {name: source_file, description: '{{ doc("exdate_source_file") }}'}
      - {name: source_line, description: '{{ doc("exdate_source_line") }}'}
      - {name: position_date, description: '{{ doc("exdate_position_date") }}'}
      - {name: symbol, description: '{{ doc("exdate_symbol") }}'}
      - {name: clearing_member, description: '{{ doc("exdate_clearing_member") }}'}
      - {name: trading_member, description: '{{ doc("exdate_trading_member") }}'}
      - {name: client_code, description: '{{ doc("exdate_client_code") }}'}
      - {name: account_type, description: '{{ doc("exdate_account_type") }}'}
      - {name: instrument, description: '{{ doc("exdate_instrument") }}'}
      - {name: expiry_date, description: '{{ doc("exdate_expiry_date") }}'}
      - {name: strike_price, description: '{{ doc("exdate_strike_price") }}'}
      - {name: option_type, description: '{{ doc("exdate_option_type") }}'}
      - {name: member_type, description: '{{ doc("exdate_member_type") }}'}
      - {name: settlement_type, description: '{{ doc("exdate_settlement_type") }}'}
      - {name: long_quantity, description: '{{ doc("exdate_long_quantity") }}'}
      - {name: short_quantity, description: '{{ doc("exdate_short_quantity") }}'}
      - {name: average_price, description: '{{ doc("exdate_average_price") }}'}
      - {name: offer_id, description: '{{ doc("exdate_offer_id") }}'}
      - {name: ex_date, description: '{{ doc("exdate_ex_date") }}'}
      - {name: fate, description: '{{ doc("exdate_fate") }}'}
      - {name: adjusted_strike_price, description: '{{ doc("exdate_adjusted_strike_price") }}'}
      - {name: strike_source, description: '{{ doc("exdate_strike_source") }}'}
      - {name: market_lot, description: '{{ doc("exdate_market_lot") }}'}
      - {name: adjusted_market_lot, description: '{{ doc("exdate_adjusted_market_lot") }}'}
      - {name: lot_source, description: '{{ doc("exdate_lot_source") }}'}
      - {name: long_contracts, description: '{{ doc("exdate_long_contracts") }}'}
      - {name: short_contracts, description: '{{ doc("exdate_short_contracts") }}'}
      - {name: adjusted_long_quantity, description: '{{ doc("exdate_adjusted_long_quantity") }}'}
      - {name: adjusted_short_quantity, description: '{{ doc("exdate_adjusted_short_quantity") }}'}
      - {name: settlement_price, description: '{{ doc("exdate_settlement_price") }}'}
      - {name: carry_forward_price, description: '{{ doc("exdate_carry_forward_price") }}'}
      - {name: adjusted_futures_price, description: '{{ doc("exdate_adjusted_futures_price") }}'}
      - {name: long_value, description: '{{ doc("exdate_long_value") }}'}
      - {name: carry_forward_long_value, description: '{{ doc("exdate_carry_forward_long_value") }}'}
      - {name: short_value, description: '{{ doc("exdate_short_value") }}'}
      - {name: carry_forward_short_value, description: '{{ doc("exdate_carry_forward_short_value") }}'}
      - {name: rounding_residue, description: '{{ doc("exdate_rounding_residue") }}'}
      - {name: intrinsic_residue, description: '{{ doc("exdate_intrinsic_residue") }}'}
      - {name: dividend_deducted, description: '{{ doc("exdate_dividend_deducted") }}'}
      - {name: factor, description: '{{ doc("exdate_factor") }}'}
      - {name: factor_source, description: '{{ doc("exdate_factor_source") }}'}
      - {name: net_price, description: '{{ doc("exdate_net_price") }}'}
      - {name: old_lot, description: '{{ doc("exdate_old_lot") }}'}
      - {name: new_lot, description: '{{ doc("exdate_new_lot") }}'}
      - {name: new_price, description: '{{ doc("exdate_new_price") }}'}
      - {name: adjusted_average_price, description: '{{ doc("exdate_adjusted_average_price") }}'}

unit_tests:
  - name: an_average_price_keeps_the_positions_cost
    model: int_adjusted_average_prices
    given:
      - input: ref('exdate', 'int_adjustments')
        format: csv
        rows: |
          offer_id,symbol,ex_date,effect,dividend_deducted,multiplier,divisor
          1,CONCOR,2019-02-04,adjusts,0,1,1.25
          2,GAIL,2025-02-07,adjusts,6.5,1,1
      - input: ref('exdate', 'int_carry_forward_values')
        format: csv
        rows: |
          offer_id,symbol,ex_date,instrument,average_price,market_lot,adjusted_market_lot
          1,CONCOR,2019-02-04,FUTSTK,640,1250,1563
          1,CONCOR,2019-02-04,OPTSTK,,1250,1563
          2,GAIL,2025-02-07,FUTSTK,175,,
          2,GAIL,2025-02-07,OPTSTK,4.2,2350,2350
    expect:
      format: csv
      rows: |
        symbol,instrument,adjusted_average_price
        CONCOR,FUTSTK,511.8362
        CONCOR,OPTSTK,
        GAIL,FUTSTK,168.5
        GAIL,OPTSTK,4.2
