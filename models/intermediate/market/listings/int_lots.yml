models:
  - name: int_lots
    description: >-
      One row for each listed expiry and session, with the lot that is stated or that the figures
      allow.
    data_tests:
      - exdate.unique_key:
          name: int_lots_key
          arguments:
            columns: [session_date, symbol, expiry_date]

unit_tests:
  - name: an_older_bhavcopy_gives_a_lot_where_its_figures_allow_only_one
    model: int_lots
    given:
      - input: ref('exdate', 'int_listings')
        format: csv
        rows: |
          session_date,symbol,expiry_date,instrument,low_price,high_price,traded_contracts,turnover_lakhs,open_interest
          2020-11-18,COALINDIA,2020-11-26,FUTSTK,125.80,128.80,5010,23637.30,30203100
          2020-11-18,COALINDIA,2020-12-31,FUTSTK,126.25,129.00,550,2599.48,3392900
          2020-11-18,COALINDIA,2021-01-28,FUTSTK,126.15,128.80,44,236.19,260400
          2020-11-18,TWO_FIT,2020-12-31,FUTSTK,126.25,129.00,550,2599.48,3392900
          2020-11-18,OPTION_TELLS,2020-12-31,FUTSTK,126.25,129.00,550,2599.48,3392900
          2020-11-18,OPTION_TELLS,2020-12-31,OPTSTK,,,0,,7400
          2020-11-18,UNTRADED,2020-12-31,FUTSTK,0,0,0,0,3700
      - input: ref('exdate', 'stg_prices')
        format: sql
        rows: |
          select * from (values
            (date '2025-02-06', 'GAIL', date '2025-02-27', 2350, 2350)
          ) as given (
            trade_date, symbol, expiry_date, open_interest, market_lot
          )
    expect:
      format: csv
      rows: |
        symbol,expiry_date,market_lot,futures_lot
        COALINDIA,2020-11-26,3700,3700
        COALINDIA,2020-12-31,3700,
        COALINDIA,2021-01-28,4200,4200
        TWO_FIT,2020-12-31,,
        OPTION_TELLS,2020-12-31,3700,
        UNTRADED,2020-12-31,,
