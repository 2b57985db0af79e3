models:
  - name: int_successions
    description: >-
      One row for each expiry and session, with the symbol, expiry and lot that it has on the next
      known day.
    data_tests:
      - exdate.unique_key:
          name: int_successions_key
          arguments:
            columns: [session_date, symbol, expiry_date]

unit_tests:
  - name: an_expiry_that_gives_way_to_one_a_few_days_off_was_moved
    model: int_successions
    given:
      - input: ref('exdate', 'int_recalled_days')
        format: csv
        rows: |
          session_date,symbol,next_session,next_day,is_followed
          2025-08-28,PATANJALI,2025-08-29,2025-08-29,true
      - input: ref('exdate', 'int_renames')
        rows: []
      - input: ref('exdate', 'int_contracts_from_positions')
        rows: []
      - input: ref('exdate', 'int_lots')
        format: csv
        rows: |
          session_date,symbol,expiry_date,market_lot
          2025-08-28,PATANJALI,2025-08-28,300
          2025-08-28,PATANJALI,2025-09-25,300
          2025-08-28,PATANJALI,2025-10-28,300
      - input: ref('exdate', 'int_listings')
        format: csv
        rows: |
          session_date,symbol,expiry_date,origin,instrument
          2025-08-29,PATANJALI,2025-09-30,bhavcopy,OPTSTK
          2025-08-29,PATANJALI,2025-10-28,bhavcopy,FUTSTK
          2025-08-29,PATANJALI,2025-11-25,bhavcopy,OPTSTK
    expect:
      format: csv
      rows: |
        expiry_date,next_expiry_date,has_next_options
        2025-08-28,,false
        2025-09-25,2025-09-30,true
        2025-10-28,2025-10-28,false
