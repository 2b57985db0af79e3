models:
  - name: int_recalled_days
    description: >-
      One row for each symbol and session that this build looks at, with the share's close.
    data_tests:
      - exdate.unique_key:
          name: int_recalled_days_key
          arguments:
            columns: [session_date, symbol]

unit_tests:
  - name: a_kept_day_comes_back_for_a_change_a_neighbour_or_a_claim
    model: int_recalled_days
    given:
      - input: ref('exdate', 'int_listed_days')
        format: csv
        rows: |
          session_date,symbol,previous_session,next_session,previous_day,next_day,is_new,showed_change
          2025-01-09,SHRIRAMFIN,2025-01-08,2025-01-10,,2025-01-10,false,true
          2025-01-10,SHRIRAMFIN,2025-01-09,2025-01-13,2025-01-09,2025-01-13,false,true
          2025-01-13,SHRIRAMFIN,2025-01-10,2025-01-14,2025-01-10,,false,false
          2025-01-30,IGL,2025-01-29,2025-01-31,,,false,false
          2025-02-06,GAIL,2025-02-05,2025-02-07,,2025-02-07,false,false
          2025-02-07,GAIL,2025-02-06,2025-02-10,2025-02-06,,true,false
      - input: ref('exdate', 'int_claimed_days')
        format: sql
        rows: |
          select * from (values
            ('IGL', date '2025-01-31', 'bonus')
          ) as given (
            symbol, ex_date, action
          )
      - input: ref('exdate', 'int_position_dates')
        format: sql
        rows: |
          select date '2025-02-07' as position_date
      - input: ref('exdate', 'stg_cash_closes')
        rows: []
      - input: ref('exdate', 'stg_kept_listings')
        format: sql
        rows: |
          select * from (values
            (date '2025-02-06', 'GAIL', 178.41, 'kept')
          ) as given (
            session_date, symbol, cash_close, source_file
          )
    expect:
      format: csv
      rows: |
        session_date,symbol,is_in_play,is_followed,cash_close
        2025-01-09,SHRIRAMFIN,false,true,
        2025-01-10,SHRIRAMFIN,false,false,
        2025-01-30,IGL,false,true,
        2025-02-06,GAIL,true,true,178.41
        2025-02-07,GAIL,true,true,
