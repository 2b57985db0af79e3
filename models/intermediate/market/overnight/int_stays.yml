models:
  - name: int_stays
    description: >-
      One row for each symbol and session whose options are listed on the next known day, with how
      many speak against their having stayed.
    data_tests:
      - exdate.unique_key:
          name: int_stays_key
          arguments:
            columns: [session_date, symbol]

unit_tests:
  - name: an_option_that_is_gone_counts_only_if_another_turns_up
    model: int_stays
    given:
      - input: ref('exdate', 'int_contracts')
        format: csv
        rows: |
          session_date,symbol,instrument,is_listed,is_witnessed,is_matched_by_id,strike_price,open_interest,is_still_listed,is_still_open,is_stray
          2025-02-06,MOVED,OPTSTK,true,true,false,180,2350,false,false,false
          2025-02-06,MOVED,OPTSTK,true,true,false,185,2350,true,true,true
          2025-02-06,CUT,OPTSTK,true,true,false,180,2350,false,false,false
          2025-02-06,CUT,OPTSTK,true,true,false,185,2350,true,true,false
          2025-02-06,WITHDRAWN,OPTSTK,true,true,false,180,0,false,false,false
          2025-02-06,WITHDRAWN,OPTSTK,true,true,false,185,2350,true,true,false
      - input: ref('exdate', 'int_successions')
        format: csv
        rows: |
          session_date,symbol,next_open_options
          2025-02-06,MOVED,2
          2025-02-06,CUT,1
          2025-02-06,WITHDRAWN,2
      - input: ref('exdate', 'int_listed_days')
        format: csv
        rows: |
          session_date
          2025-02-06
    expect:
      format: csv
      rows: |
        symbol,pairs,misses
        MOVED,2,2
        CUT,2,0
        WITHDRAWN,1,0
