models:
  - name: int_best_guesses
    description: >-
      One row for each pair of an old and a new strike under the guesses that conserve most open
      interest.

unit_tests:
  - name: the_open_interest_points_to_a_whole_number_of_steps
    model: int_best_guesses
    given:
      - input: ref('exdate', 'int_contracts')
        format: csv
        rows: |
          session_date,symbol,instrument,is_listed,is_witnessed,next_day,next_symbol,next_expiry_date,option_type,strike_price,open_interest,largest_lot
          2025-03-10,COALINDIA,OPTSTK,true,true,2025-03-11,COALINDIA,2025-03-27,CE,120,100,100
          2025-03-10,COALINDIA,OPTSTK,true,true,2025-03-11,COALINDIA,2025-03-27,CE,122.5,900,100
          2025-03-10,COALINDIA,OPTSTK,true,true,2025-03-11,COALINDIA,2025-03-27,CE,125,400,100
          2025-03-10,COALINDIA,OPTSTK,true,true,2025-03-11,COALINDIA,2025-03-27,CE,127.5,700,100
      - input: ref('exdate', 'int_listings')
        format: csv
        rows: |
          session_date,symbol,expiry_date,option_type,strike_price,open_interest,traded_contracts,is_found_by_strike
          2025-03-11,COALINDIA,2025-03-27,CE,112.5,100,0,true
          2025-03-11,COALINDIA,2025-03-27,CE,115,900,0,true
          2025-03-11,COALINDIA,2025-03-27,CE,117.5,400,0,true
          2025-03-11,COALINDIA,2025-03-27,CE,120,700,0,true
      - input: ref('exdate', 'int_symbol_days')
        format: csv
        rows: |
          session_date,symbol,has_witness,are_both_whole,misses,pairs
          2025-03-10,COALINDIA,true,true,2,2
      - input: ref('exdate', 'tick_sizes')
    expect:
      format: csv
      rows: |
        dividend,strike,new_strike
        750,12000,11250
        750,12250,11500
        750,12500,11750
        750,12750,12000
        500,12000,11500
        500,12250,11750
        500,12500,12000
        0,12000,11750
        0,12250,12000
