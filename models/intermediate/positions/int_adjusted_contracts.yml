models:
  - name: int_adjusted_contracts
    description: >-
      One row for each held contract that is adjusted. Strikes, lots and futures prices are computed
      here.
    data_tests:
      - exdate.unique_key:
          name: int_adjusted_contracts_key
          arguments:
            columns: [position_date, symbol, ex_date, instrument, expiry_date, strike_price,
              option_type]

unit_tests:
  - name: strikes_round_to_the_tick_and_lots_half_up
    model: int_adjusted_contracts
    given:
      - input: ref('exdate', 'tick_sizes')
      - input: ref('exdate', 'stg_published_strikes')
        rows: []
      - input: ref('exdate', 'int_actions')
        format: csv
        rows: |
          symbol,ex_date,status,factor,factor_use,dividend_deducted
          CONCOR,2019-02-04,adjusted,1.25,divide,0
          LT,2017-07-13,adjusted,1.5,divide,0
          RELIANCE,2020-05-13,adjusted,0.990610,multiply,0
          GAIL,2025-02-07,adjusted,,,6.5
      - input: ref('exdate', 'int_held_contracts')
        format: csv
        rows: |
          symbol,ex_date,instrument,strike_price,market_lot
          CONCOR,2019-02-04,OPTSTK,650,1250
          LT,2017-07-13,OPTSTK,1780,500
          RELIANCE,2020-05-13,OPTSTK,1500,500
          GAIL,2025-02-07,OPTSTK,180,2350
    expect:
      format: csv
      rows: |
        symbol,adjusted_strike_price,unrounded_market_lot,adjusted_market_lot
        CONCOR,520.00,1562.5,1563
        LT,1186.65,750,750
        RELIANCE,1485.90,504.739504,505
        GAIL,173.50,2350,2350
