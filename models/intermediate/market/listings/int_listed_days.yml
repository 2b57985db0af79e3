models:
  - name: int_listed_days
    description: >-
      One row for each symbol and session that any run has seen, with the list that speaks for it
      and the known days on either side.
    data_tests:
      - exdate.unique_key:
          name: int_listed_days_key
          arguments:
            columns: [session_date, symbol]

unit_tests:
  - name: a_bhavcopy_with_ids_speaks_whatever_the_files_are_called
    model: int_listed_days
    given:
      - input: ref('exdate', 'int_all_listings')
        format: sql
        rows: |
          select * from (values
            (date '2025-02-06', 'GAIL', 'master', 'a', true, false, 1, false, false, date '2025-02-27', 180, 4),
            (date '2025-02-06', 'GAIL', 'bhavcopy', 'b', true, false, null, false, false, date '2025-02-27', 180, 4),
            (date '2025-02-06', 'GAIL', 'bhavcopy', 'c', false, true, 1, false, false, date '2025-02-27', 180, 4),
            (date '2025-02-07', 'GAIL', 'bhavcopy', 'd', true, false, 1, false, false, date '2025-02-27', 173.5, 4),
            (date '2025-02-07', 'GAIL', 'bhavcopy', 'e', false, true, 1, false, false, date '2025-02-27', 180, 4),
            (date '2025-02-10', 'GAIL', 'bhavcopy', 'f', false, true, 1, true, false, date '2025-02-27', 0, 170),
            (date '2025-02-10', 'GAIL', 'master', 'g', true, false, 1, false, false, date '2025-02-27', 173.5, 4)
          ) as given (
            session_date, symbol, origin, source_file, is_given, is_stored, instrument_id,
            are_options_left_out, shows_change, expiry_date, strike_price, settlement_price
          )
      - input: ref('exdate', 'int_contracts_from_positions')
        format: csv
        rows: |
          session_date,symbol,source_file
          2025-02-05,GAIL,held
          2025-02-06,GAIL,held
      - input: ref('exdate', 'int_calendar')
        format: csv
        rows: |
          day,previous_session,next_session
          2025-02-05,2025-02-04,2025-02-06
          2025-02-06,2025-02-05,2025-02-07
          2025-02-07,2025-02-06,2025-02-10
          2025-02-10,2025-02-07,2025-02-11
    expect:
      format: csv
      rows: |
        session_date,source_file,previous_day,next_day
        2025-02-05,held,,2025-02-06
        2025-02-06,c,,2025-02-07
        2025-02-07,d,2025-02-06,2025-02-10
        2025-02-10,g,2025-02-07,
