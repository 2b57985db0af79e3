models:
  - name: int_quotes
    description: >-
      One row for each lot or futures price stated for an expiry on a date. Two rows for one field
      are a dispute.
    data_tests:
      - exdate.unique_key:
          name: int_quotes_key
          arguments:
            columns: [position_date, symbol, expiry_date, field, figure]

unit_tests:
  - name: a_dated_lot_outranks_an_undated_one_and_both_outrank_a_kept_one
    model: int_quotes
    given:
      - input: ref('exdate', 'int_contracts_from_positions')
        format: csv
        rows: |
          session_date,symbol,expiry_date
          2025-02-06,GAIL,2025-02-27
          2025-02-06,ONGC,2025-02-27
      - input: ref('exdate', 'stg_contracts')
        format: csv
        rows: |
          position_date,symbol,expiry_date,market_lot,is_undated,source_file
          2025-02-06,GAIL,2025-02-27,2350,false,bhavcopy
          ,GAIL,2025-02-01,3150,true,lots
          ,ONGC,2025-02-01,1925,true,lots
      - input: ref('exdate', 'stg_kept_listings')
        format: sql
        rows: |
          select * from (values
            (date '2025-02-06', 'ONGC', date '2025-02-27', 'OPTSTK', 'bhavcopy', 3850, 4, null::bigint, 'kept', 1),
            (date '2025-02-06', 'NHPC', date '2025-02-27', 'OPTSTK', 'bhavcopy', 6400, 4, null::bigint, 'kept', 2)
          ) as given (
            session_date, symbol, expiry_date, instrument, origin, market_lot, settlement_price,
            adjusted_market_lot, source_file, source_line
          )
      - input: ref('exdate', 'int_recalled_days')
        format: csv
        rows: |
          session_date,symbol
          2025-02-06,ONGC
          2025-02-06,NHPC
      - input: ref('exdate', 'int_position_dates')
        format: sql
        rows: |
          select date '2025-02-06' as position_date
    expect:
      format: csv
      rows: |
        symbol,figure,source_file
        GAIL,2350,bhavcopy
        ONGC,1925,lots
        NHPC,6400,kept
