models:
  - name: int_symbol_days
    description: >-
      One row for each symbol and session: its prices, and whether its contracts stayed, moved,
      ended or vanished overnight.
    data_tests:
      - exdate.unique_key:
          name: int_symbol_days_key
          arguments:
            columns: [session_date, symbol]

unit_tests:
  - name: without_an_actual_expiry_contracts_end_when_all_settle_at_the_close
    model: int_symbol_days
    given:
      - input: ref('exdate', 'int_contracts')
        format: csv
        rows: |
          session_date,symbol,origin,instrument,expiry_date,last_day,settlement_price,open_interest,is_consecutive
          2025-01-03,ITC,bhavcopy,FUTSTK,2025-01-30,2025-01-30,481.60,37942400,false
          2025-01-03,ITC,bhavcopy,FUTSTK,2025-02-27,2025-02-27,481.60,904000,false
          2025-01-03,ITC,bhavcopy,OPTSTK,2025-02-27,2025-02-27,481.60,25600,false
          2025-01-03,FLAT,bhavcopy,FUTSTK,2025-01-30,2025-01-30,481.60,1600,false
          2025-01-03,FLAT,bhavcopy,FUTSTK,2025-02-27,2025-02-27,481.60,1600,false
          2025-01-03,FLAT,bhavcopy,OPTSTK,2025-02-27,2025-02-27,0.20,1600,false
      - input: ref('exdate', 'int_successions')
        format: csv
        rows: |
          session_date,symbol,expiry_date
          2025-01-03,ITC,2025-01-30
          2025-01-03,ITC,2025-02-27
          2025-01-03,FLAT,2025-01-30
          2025-01-03,FLAT,2025-02-27
      - input: ref('exdate', 'int_recalled_days')
        format: csv
        rows: |
          session_date,symbol,origin,next_session
          2025-01-03,ITC,bhavcopy,2025-01-06
          2025-01-03,FLAT,bhavcopy,2025-01-06
      - input: ref('exdate', 'int_listings')
        rows: []
      - input: ref('exdate', 'int_lots')
        rows: []
      - input: ref('exdate', 'int_listed_days')
        rows: []
      - input: ref('exdate', 'int_quotes')
        rows: []
      - input: ref('exdate', 'int_stays')
        format: sql
        rows: |
          select * from (values
            (date '2025-01-03', 'OTHER', false, true, false, 9, 0, 0, 9, 0, 0, 0, 'none')
          ) as given (
            session_date, symbol, is_by_id, is_by_open_interest, is_session_missing, pairs,
            misses, unlisted, next_open_options, missed_strike, listed_strike, next_source_line,
            story
          )
    expect:
      format: csv
      rows: |
        symbol,ends_early_on
        ITC,2025-01-03
        FLAT,
