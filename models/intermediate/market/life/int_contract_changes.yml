models:
  - name: int_contract_changes
    description: One row for each listed contract that an event changed or ended.
    data_tests:
      - exdate.unique_key:
          name: int_contract_changes_key
          arguments:
            columns: [symbol, ex_date, instrument, expiry_date, option_type, strike_price]

unit_tests:
  - name: a_contract_is_confirmed_only_if_it_was_itself_seen_next_day
    model: int_contract_changes
    given:
      - input: ref('exdate', 'int_events')
        format: csv
        rows: |
          offer_id,symbol,ex_date,last_cum_date,effect,verdict
          1,GAIL,2025-02-07,2025-02-06,adjusts,reproduced
      - input: ref('exdate', 'int_contracts')
        format: csv
        rows: |
          session_date,symbol,instrument,expiry_date,option_type,strike_price,trading_symbol,is_listed,is_matched_by_id,next_day,next_symbol,next_expiry_date
          2025-02-06,GAIL,OPTSTK,2025-02-27,CE,180,GAIL25FEB180CE,true,false,2025-02-07,GAIL,2025-02-27
          2025-02-06,GAIL,OPTSTK,2025-02-27,CE,185,GAIL25FEB185CE,true,false,2025-02-07,GAIL,2025-02-27
      - input: ref('exdate', 'int_expiries_to_adjust')
        format: csv
        rows: |
          offer_id,expiry_date,fate,market_lot
          1,2025-02-27,carried,2350
      - input: ref('exdate', 'int_lots')
        rows: []
      - input: ref('exdate', 'int_adjusted_lots')
        rows: []
      - input: ref('exdate', 'int_adjusted_strikes')
        format: csv
        rows: |
          offer_id,strike_price,adjusted_strike_price
          1,180,173.5
          1,185,178.5
      - input: ref('exdate', 'int_listings')
        format: csv
        rows: |
          session_date,symbol,expiry_date,option_type,strike_price,trading_symbol,is_found_by_strike
          2025-02-07,GAIL,2025-02-27,CE,173.5,GAIL25FEB173.5CE,true
    expect:
      format: csv
      rows: |
        strike_price,adjusted_trading_symbol,adjusted_market_lot,is_confirmed
        180,GAIL25FEB173.5CE,2350,true
        185,GAIL25FEB178.5CE,2350,false
