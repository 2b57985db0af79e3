models:
  - name: int_contracts
    description: >-
      One row for each contract that is known on a session, from any source, with what the next
      known day shows of it.
    data_tests:
      - exdate.unique_key:
          name: int_contracts_key
          arguments:
            columns: [session_date, symbol, instrument, expiry_date, strike_price, option_type]

unit_tests:
  - name: open_interest_cannot_move_by_more_than_was_traded
    model: int_contracts
    given:
      - input: ref('exdate', 'int_listings')
        format: csv
        rows: |
          session_date,symbol,origin,instrument,expiry_date,option_type,strike_price,open_interest,traded_contracts,is_found_by_strike
          2020-11-18,COALINDIA,bhavcopy,OPTSTK,2020-11-26,CE,120,37000,,true
          2020-11-18,COALINDIA,bhavcopy,OPTSTK,2020-11-26,CE,125,37000,,true
          2020-11-18,COALINDIA,bhavcopy,OPTSTK,2020-11-26,CA,130,37000,,true
          2020-11-18,COALINDIA,bhavcopy,OPTSTK,2020-11-26,CE,135,37000,,true
          2020-11-19,COALINDIA,bhavcopy,OPTSTK,2020-11-26,CE,120,44400,2,true
          2020-11-19,COALINDIA,bhavcopy,OPTSTK,2020-11-26,CE,125,44400,1,true
          2020-11-19,COALINDIA,bhavcopy,OPTSTK,2020-11-26,CE,125,0,0,false
          2020-11-19,COALINDIA,bhavcopy,OPTSTK,2020-11-26,CA,130,3700,0,true
      - input: ref('exdate', 'int_successions')
        format: csv
        rows: |
          session_date,symbol,expiry_date,next_day,is_consecutive,next_symbol,next_expiry_date,has_next_options,has_next_ids,largest_lot
          2020-11-18,COALINDIA,2020-11-26,2020-11-19,true,COALINDIA,2020-11-26,true,false,3700
      - input: ref('exdate', 'int_contracts_from_positions')
        rows: []
      - input: ref('exdate', 'stg_contracts')
        rows: []
    expect:
      format: csv
      rows: |
        strike_price,is_still_listed,is_stray
        120,true,false
        125,true,true
        130,true,false
        135,false,false
