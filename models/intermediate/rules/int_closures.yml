models:
  - name: int_closures
    description: >-
      The closure rule. One row for each position that a merger or demerger ends, with how it is
      settled.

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
