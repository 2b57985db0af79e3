models:
  - name: int_adjusted_lots
    description: >-
      The lot rule. New lot = old lot x the factor (over it, for rights), to the nearest share, half
      up. CONCOR: 1250 x 1.25 = 1562.5, so 1563.
      A published lot wins, with a warning if it differs.
    columns:
      - {name: offer_id, description: '{{ doc("exdate_offer_id") }}'}
      - {name: symbol, description: '{{ doc("exdate_symbol") }}'}
      - {name: ex_date, description: '{{ doc("exdate_ex_date") }}'}
      - {name: expiry_date, description: '{{ doc("exdate_expiry_date") }}'}
      - name: market_lot
        description: '{{ doc("exdate_market_lot") }}'
      - name: unrounded_market_lot
        description: The formula before rounding, shown to six decimals.
      - name: computed_market_lot
        description: What the formula gives, to the nearest share.
      - name: adjusted_market_lot
        description: '{{ doc("exdate_adjusted_market_lot") }}'
      - name: lot_source
        description: '{{ doc("exdate_lot_source") }}'
    data_tests:
      - exdate.unique_key:
          name: int_adjusted_lots_key
          arguments:
            columns: [offer_id, expiry_date]

unit_tests:
  - name: a_lot_goes_to_the_nearest_share_and_concors_half_goes_up
    model: int_adjusted_lots
    given:
      - input: ref('exdate', 'int_adjustments')
        format: csv
        rows: |
          offer_id,symbol,ex_date,effect,dividend_deducted,multiplier,divisor
          1,CROMPGREAV,2010-03-08,adjusts,0,1,1.75
          2,HCC,2010-08-10,adjusts,0,1,2
          3,BAJAJ-AUTO,2010-09-08,adjusts,0,1,2
          4,LT,2017-07-13,adjusts,0,1,1.5
          5,CONCOR,2019-02-04,adjusts,0,1,1.25
          6,TATACONSUM,2024-07-26,adjusts,0,0.987723,1
          7,GAIL,2025-02-07,adjusts,6.5,1,1
      - input: ref('exdate', 'int_expiries_to_adjust')
        format: csv
        rows: |
          offer_id,symbol,ex_date,market_lot,fate
          1,CROMPGREAV,2010-03-08,1000,carried
          2,HCC,2010-08-10,2000,carried
          3,BAJAJ-AUTO,2010-09-08,125,carried
          4,LT,2017-07-13,500,carried
          5,CONCOR,2019-02-04,1250,carried
          6,TATACONSUM,2024-07-26,450,carried
          7,GAIL,2025-02-07,2350,carried
    expect:
      format: csv
      rows: |
        symbol,unrounded_market_lot,adjusted_market_lot
        CROMPGREAV,1750,1750
        HCC,4000,4000
        BAJAJ-AUTO,250,250
        LT,750,750
        CONCOR,1562.5,1563
        TATACONSUM,455.593319,456
        GAIL,2350,2350

  - name: a_published_lot_wins
    model: int_adjusted_lots
    given:
      - input: ref('exdate', 'int_adjustments')
        format: csv
        rows: |
          offer_id,symbol,ex_date,effect,dividend_deducted,multiplier,divisor
          1,CONCOR,2019-02-04,adjusts,0,1,1.25
      - input: ref('exdate', 'int_expiries_to_adjust')
        format: csv
        rows: |
          offer_id,symbol,ex_date,market_lot,published_lot,fate
          1,CONCOR,2019-02-04,1250,1562,carried
    expect:
      format: csv
      rows: |
        computed_market_lot,adjusted_market_lot,lot_source
        1563,1562,published
