models:
  - name: int_adjusted_average_prices
    description: >-
      The rule for the client's cost. New average price = old x old lot / new lot, after any
      dividend comes off a future's.

unit_tests:
  - name: an_average_price_keeps_the_positions_cost
    model: int_adjusted_average_prices
    given:
      - input: ref('exdate', 'int_adjustments')
        format: csv
        rows: |
          offer_id,symbol,ex_date,effect,dividend_deducted,multiplier,divisor
          1,CONCOR,2019-02-04,adjusts,0,1,1.25
          2,GAIL,2025-02-07,adjusts,6.5,1,1
      - input: ref('exdate', 'int_carry_forward_values')
        format: csv
        rows: |
          offer_id,symbol,ex_date,instrument,average_price,market_lot,adjusted_market_lot
          1,CONCOR,2019-02-04,FUTSTK,640,1250,1563
          1,CONCOR,2019-02-04,OPTSTK,,1250,1563
          2,GAIL,2025-02-07,FUTSTK,175,,
          2,GAIL,2025-02-07,OPTSTK,4.2,2350,2350
    expect:
      format: csv
      rows: |
        symbol,instrument,adjusted_average_price
        CONCOR,FUTSTK,511.8362
        CONCOR,OPTSTK,
        GAIL,FUTSTK,168.5
        GAIL,OPTSTK,4.2
