models:
  - name: int_shown_terms
    description: >-
      One row for each set of terms that the contracts suggest for a night on which they moved.

unit_tests:
  - name: the_contracts_suggest_a_whole_number_of_steps_a_ratio_or_a_factor
    model: int_shown_terms
    given:
      - input: ref('exdate', 'int_contracts')
        format: csv
        rows: |
          session_date,symbol,instrument,is_listed,is_witnessed,next_day,next_symbol,next_expiry_date,option_type,strike_price,open_interest,largest_lot
          2025-03-10,COALINDIA,OPTSTK,true,true,2025-03-11,COALINDIA,2025-03-27,CE,120,100,100
          2025-03-10,COALINDIA,OPTSTK,true,true,2025-03-11,COALINDIA,2025-03-27,CE,122.5,900,100
          2025-03-10,COALINDIA,OPTSTK,true,true,2025-03-11,COALINDIA,2025-03-27,CE,125,400,100
          2025-03-10,COALINDIA,OPTSTK,true,true,2025-03-11,COALINDIA,2025-03-27,CE,127.5,700,100
          2025-03-10,CROMPGREAV,OPTSTK,true,true,2025-03-11,CROMPGREAV,2025-03-27,CE,200,400,100
          2025-03-10,CROMPGREAV,OPTSTK,true,true,2025-03-11,CROMPGREAV,2025-03-27,CE,420,1200,100
          2025-03-10,CROMPGREAV,OPTSTK,true,true,2025-03-11,CROMPGREAV,2025-03-27,CE,640,800,100
          2025-03-10,ADANIENT,OPTSTK,true,true,2025-03-11,ADANIENT,2025-03-27,CE,2400,10000,100
          2025-03-10,ADANIENT,OPTSTK,true,true,2025-03-11,ADANIENT,2025-03-27,CE,2600,30000,100
      - input: ref('exdate', 'int_next_strikes')
        format: sql
        rows: |
          select * from (values
            (date '2025-03-11', 'COALINDIA', date '2025-03-27', 'CE', 112.5, 100, 0),
            (date '2025-03-11', 'COALINDIA', date '2025-03-27', 'CE', 115, 900, 0),
            (date '2025-03-11', 'COALINDIA', date '2025-03-27', 'CE', 117.5, 400, 0),
            (date '2025-03-11', 'COALINDIA', date '2025-03-27', 'CE', 120, 700, 0),
            (date '2025-03-11', 'CROMPGREAV', date '2025-03-27', 'CE', 114.3, 700, 0),
            (date '2025-03-11', 'CROMPGREAV', date '2025-03-27', 'CE', 240, 2100, 0),
            (date '2025-03-11', 'CROMPGREAV', date '2025-03-27', 'CE', 365.7, 1400, 0),
            (date '2025-03-11', 'ADANIENT', date '2025-03-27', 'CE', 2326.75, 10300, 0),
            (date '2025-03-11', 'ADANIENT', date '2025-03-27', 'CE', 2520.65, 30900, 0)
          ) as given (
            session_date, symbol, expiry_date, option_type, strike_price, open_interest,
            traded_contracts
          )
      - input: ref('exdate', 'int_symbol_days')
        format: csv
        rows: |
          session_date,symbol,has_witness,are_both_whole,misses,pairs
          2025-03-10,COALINDIA,true,true,2,2
          2025-03-10,CROMPGREAV,true,true,2,2
          2025-03-10,ADANIENT,true,true,2,2
      - input: ref('exdate', 'tick_sizes')
    expect:
      format: csv
      rows: |
        symbol,action,dividend,held_shares,become_shares,factor
        COALINDIA,dividend,7.5,,,
        COALINDIA,dividend,5,,,
        COALINDIA,rights,,,,0.979167
        CROMPGREAV,bonus,,4,7,
        ADANIENT,rights,,,,0.969480
