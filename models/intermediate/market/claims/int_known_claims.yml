models:
  - name: int_known_claims
    description: >-
      One row for each claim and published figure that this input gives or an earlier run kept.
      Claims that speak together have the same `voice`.
    data_tests:
      - exdate.unique_key:
          name: int_known_claims_key
          arguments:
            columns: [symbol, ex_date, voice, source_file, source_line, item, expiry_date,
              strike_price]

unit_tests:
  - name: a_kept_claim_comes_back_with_its_own_file_until_this_input_displaces_it
    model: int_known_claims
    given:
      - input: ref('exdate', 'int_given_claims')
        format: sql
        rows: |
          select
            *, 'dividend' as action, 2 as source_line, source as voice,
            null as source_page, null as item, null as last_cum_date, null as terms,
            null as new_shares, null as held_shares, null as old_face_value,
            null as new_face_value, null as issue_price, null as face_value,
            null as is_extraordinary, null as reference_close, null as announcement_date,
            null as cum_close, null as published_factor, null as factor_last_digit,
            null as strike_tick, null as futures_tick, null as circular, null as circular_date,
            null as purpose, null as doubt, null as recency, null as needs_contracts,
            null as may_withdraw, null as has_final_figures, null as expiry_date,
            null as strike_price, null as adjusted_strike_price, null as adjusted_market_lot,
            null as new_symbol, null as night
          from (values
            ('list', 'new', 'GAIL', date '2025-02-07', 6.5),
            ('list', 'new', 'ONGC', date '2025-02-07', 5)
          ) as given (source, source_file, symbol, ex_date, dividend)
      - input: ref('exdate', 'stg_kept_claims')
        format: sql
        rows: |
          select
            *, 'dividend' as action, 2 as source_line, source as voice,
            null as source_page, null as item, null as last_cum_date, null as terms,
            null as new_shares, null as held_shares, null as old_face_value,
            null as new_face_value, null as issue_price, null as face_value,
            null as is_extraordinary, null as reference_close, null as announcement_date,
            null as cum_close, null as published_factor, null as factor_last_digit,
            null as strike_tick, null as futures_tick, null as circular, null as circular_date,
            null as purpose, null as doubt, null as recency, null as needs_contracts,
            null as may_withdraw, null as has_final_figures, null as expiry_date,
            null as strike_price, null as adjusted_strike_price, null as adjusted_market_lot,
            null as new_symbol, null as night
          from (values
            ('list', 'old', 'GAIL', date '2025-02-07', 7.5),
            ('list', 'old', 'ONGC', date '2025-02-07', 5),
            ('typed', 'mine', 'NHPC', date '2025-02-07', 1.4),
            ('typed', 'mine', 'RERUN', date '2025-02-10', 9)
          ) as given (source, source_file, symbol, ex_date, dividend)
      - input: ref('exdate', 'int_calendar')
        format: csv
        rows: |
          day,previous_session,next_session
          2025-02-05,2025-02-04,2025-02-06
          2025-02-06,2025-02-05,2025-02-07
          2025-02-07,2025-02-06,2025-02-10
          2025-02-10,2025-02-07,2025-02-11
      - input: ref('exdate', 'int_renamed_actions')
        format: sql
        rows: |
          select 'A' as listed_symbol, date '2025-02-07' as ex_date, 'B' as symbol
      - input: ref('exdate', 'stg_input_files')
        rows: []
      - input: ref('exdate', 'int_listed_days')
        rows: []
      - input: ref('exdate', 'int_position_dates')
        format: sql
        rows: |
          select date '2025-02-07' as position_date
    expect:
      format: csv
      rows: |
        symbol,source_file,is_remembered,needs_contracts
        GAIL,new,false,false
        GAIL,old,true,true
        ONGC,new,false,false
        NHPC,mine,true,false
        RERUN,mine,true,true
