models:
  - name: int_closures
    description: >-
      The closure rule. One row for each position that a merger or demerger ends, with how it is
      settled.
    data_tests:
      - exdate.unique_key:
          name: int_closures_key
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
      - {name: final_price, description: '{{ doc("exdate_final_price") }}'}
      - {name: settlement_method, description: '{{ doc("exdate_settlement_method") }}'}
      - {name: settlement_price, description: '{{ doc("exdate_settlement_price") }}'}
      - {name: net_quantity, description: '{{ doc("exdate_net_quantity") }}'}
      - {name: intrinsic_value, description: '{{ doc("exdate_intrinsic_value") }}'}
      - {name: outcome, description: '{{ doc("exdate_outcome") }}'}
      - {name: delivery_quantity, description: '{{ doc("exdate_delivery_quantity") }}'}
      - {name: delivery_price, description: '{{ doc("exdate_delivery_price") }}'}
      - {name: cash_per_share, description: '{{ doc("exdate_cash_per_share") }}'}
      - {name: delivery_value, description: '{{ doc("exdate_delivery_value") }}'}
      - {name: final_mark_to_market, description: '{{ doc("exdate_final_mark_to_market") }}'}
      - {name: cash_settlement, description: '{{ doc("exdate_cash_settlement") }}'}

unit_tests:
  - name: a_demerger_delivers_futures_and_options_in_the_money
    model: int_closures
    given:
      - input: ref('exdate', 'settlement_methods')
      - input: ref('exdate', 'int_offers')
        format: csv
        rows: |
          offer_id,symbol,ex_date,last_cum_date,cum_close
          1,ITC,2025-01-06,2025-01-03,481.60
      - input: ref('exdate', 'int_expiries_to_adjust')
        format: csv
        rows: |
          offer_id,symbol,ex_date,expiry_date,settlement_price
          1,ITC,2025-01-06,2025-01-30,482.00
      - input: ref('exdate', 'int_positions_to_adjust')
        format: csv
        rows: |
          offer_id,symbol,ex_date,expiry_date,fate,instrument,strike_price,option_type,long_quantity,short_quantity
          1,ITC,2025-01-06,2025-01-30,ends,FUTSTK,0,FF,1600,0
          1,ITC,2025-01-06,2025-01-30,ends,OPTSTK,480,CE,1600,0
          1,ITC,2025-01-06,2025-01-30,ends,OPTSTK,500,PE,1600,0
          1,ITC,2025-01-06,2025-01-30,ends,OPTSTK,490,CE,1600,0
    expect:
      format: csv
      rows: |
        strike_price,outcome,delivery_quantity,delivery_value,final_mark_to_market
        0,delivered,1600,770560.00,-640.00
        480,delivered,1600,768000.00,0
        500,delivered,-1600,-800000.00,0
        490,lapsed,0,0,0

  - name: before_october_2019_a_closure_settles_in_cash
    model: int_closures
    given:
      - input: ref('exdate', 'settlement_methods')
      - input: ref('exdate', 'int_offers')
        format: csv
        rows: |
          offer_id,symbol,ex_date,last_cum_date,cum_close
          1,ANY,2018-03-13,2018-03-12,410
      - input: ref('exdate', 'int_expiries_to_adjust')
        format: csv
        rows: |
          offer_id,symbol,ex_date,expiry_date,settlement_price
          1,ANY,2018-03-13,2018-03-28,
      - input: ref('exdate', 'int_positions_to_adjust')
        format: csv
        rows: |
          offer_id,symbol,ex_date,expiry_date,fate,instrument,strike_price,option_type,long_quantity,short_quantity
          1,ANY,2018-03-13,2018-03-28,ends,OPTSTK,400,CE,100,0
    expect:
      format: csv
      rows: |
        outcome,delivery_quantity,cash_settlement
        cash_settled,0,1000.00
