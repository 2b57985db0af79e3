models:
  - name: int_carry_forward_values
    description: >-
      The value rule. A future carries its old quantity x (old settlement price - dividend). An
      option carries 0. It also gives what rounding did to a future and to an option.
    data_tests:
      - exdate.unique_key:
          name: int_carry_forward_values_key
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

unit_tests:
  - name: a_future_keeps_its_value_less_any_dividend_and_an_option_carries_none
    model: int_carry_forward_values
    given:
      - input: ref('exdate', 'int_adjusted_quantities')
        format: csv
        rows: |
          offer_id,symbol,ex_date,instrument,expiry_date,long_quantity,short_quantity,adjusted_long_quantity,adjusted_short_quantity
          1,SHRIRAMFIN,2025-01-10,FUTSTK,2025-01-30,150,0,750,0
          1,SHRIRAMFIN,2025-01-10,OPTSTK,2025-01-30,150,0,750,0
          2,GAIL,2025-02-07,FUTSTK,2025-02-27,0,2350,0,2350
      - input: ref('exdate', 'int_adjusted_futures_prices')
        format: csv
        rows: |
          offer_id,symbol,ex_date,expiry_date,settlement_price,carry_forward_price,adjusted_futures_price
          1,SHRIRAMFIN,2025-01-10,2025-01-30,2822.45,2822.45,564.50
          2,GAIL,2025-02-07,2025-02-27,178.98,172.48,172.48
    expect:
      format: csv
      rows: |
        symbol,instrument,carry_forward_long_value,short_value,carry_forward_short_value,rounding_residue
        SHRIRAMFIN,FUTSTK,423367.50,0,0,7.50
        SHRIRAMFIN,OPTSTK,0,0,0,0
        GAIL,FUTSTK,0,420603.00,405328.00,0
  - name: an_options_intrinsic_residue_is_taken_at_the_future_of_its_own_expiry
    model: int_carry_forward_values
    given:
      - input: ref('exdate', 'int_adjusted_quantities')
        format: csv
        rows: |
          offer_id,client_code,instrument,expiry_date,option_type,strike_price,adjusted_strike_price,long_quantity,short_quantity,adjusted_long_quantity,adjusted_short_quantity
          1,long call,OPTSTK,2025-11-25,CE,2000,1938.95,3000,0,3090,0
          1,short call,OPTSTK,2025-11-25,CA,2000,1938.95,0,3000,0,3090
          1,put in the money,OPTSTK,2025-11-25,PE,2600,2520.65,300,0,309,0
          1,put out of it,OPTSTK,2025-11-25,PA,2000,1938.95,300,0,309,0
          1,no price,OPTSTK,2025-12-30,CE,2000,1938.95,300,0,309,0
          1,future,FUTSTK,2025-11-25,FF,0,0,300,0,309,0
      - input: ref('exdate', 'int_adjusted_futures_prices')
        format: csv
        rows: |
          offer_id,expiry_date,settlement_price,carry_forward_price,adjusted_futures_price
          1,2025-11-25,2520.00,2520.00,2443.10
    expect:
      format: csv
      rows: |
        client_code,settlement_price,intrinsic_residue
        long call,,-2176.50
        short call,,2176.50
        put in the money,,-37.05
        put out of it,,0
        no price,,
        future,2520.00,
