models:
  - name: int_adjusted_strikes
    description: >-
      The strike rule. New strike = (old strike - dividend) x multiplier / divisor, to the nearest
      tick, half up. CROMPGREAV: (640 - 0) x 1 / 1.75 = 365.714..., which is 7314.29 ticks of 0.05,
      so 7314 x 0.05 = 365.70.
      A published strike wins, with a warning if it differs.
    columns:
      - {name: offer_id, description: '{{ doc("exdate_offer_id") }}'}
      - {name: symbol, description: '{{ doc("exdate_symbol") }}'}
      - {name: ex_date, description: '{{ doc("exdate_ex_date") }}'}
      - {name: is_typed, description: '{{ doc("exdate_is_typed") }}'}
      - name: strike_price
        description: '{{ doc("exdate_strike_price") }}'
      - name: tick
        description: The step from tick_sizes, unless the action's own row gives a strike_tick.
      - name: unrounded_strike_price
        description: The formula before the tick, shown to six decimals.
      - name: computed_strike_price
        description: What the formula gives, to the nearest tick.
      - name: adjusted_strike_price
        description: '{{ doc("exdate_adjusted_strike_price") }}'
      - name: strike_source
        description: '{{ doc("exdate_strike_source") }}'
    data_tests:
      - exdate.unique_key:
          name: int_adjusted_strikes_key
          arguments:
            columns: [offer_id, strike_price]

unit_tests:
  - name: the_five_circulars_strikes_are_divided_and_go_to_the_nearest_tick
    model: int_adjusted_strikes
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
      - input: ref('exdate', 'int_strikes_to_adjust')
        format: csv
        rows: |
          offer_id,symbol,ex_date,strike_price,tick
          1,CROMPGREAV,2010-03-08,200,0.05
          1,CROMPGREAV,2010-03-08,420,0.05
          1,CROMPGREAV,2010-03-08,640,0.05
          2,HCC,2010-08-10,140,0.05
          2,HCC,2010-08-10,190,0.05
          3,BAJAJ-AUTO,2010-09-08,2750,0.05
          4,LT,2017-07-13,1780,0.05
          5,CONCOR,2019-02-04,650,0.05
          5,CONCOR,2019-02-04,660,0.05
    expect:
      format: csv
      rows: |
        symbol,strike_price,unrounded_strike_price,adjusted_strike_price
        CROMPGREAV,200,114.285714,114.30
        CROMPGREAV,420,240,240.00
        CROMPGREAV,640,365.714286,365.70
        HCC,140,70,70.00
        HCC,190,95,95.00
        BAJAJ-AUTO,2750,1375,1375.00
        LT,1780,1186.666667,1186.65
        CONCOR,650,520,520.00
        CONCOR,660,528,528.00

  - name: rights_multiply_a_strike_and_a_dividend_comes_off_it
    model: int_adjusted_strikes
    given:
      - input: ref('exdate', 'int_adjustments')
        format: csv
        rows: |
          offer_id,symbol,ex_date,effect,dividend_deducted,multiplier,divisor
          1,TATACONSUM,2024-07-26,adjusts,0,0.987723,1
          2,GAIL,2025-02-07,adjusts,6.5,1,1
      - input: ref('exdate', 'int_strikes_to_adjust')
        format: csv
        rows: |
          offer_id,symbol,ex_date,strike_price,tick
          1,TATACONSUM,2024-07-26,1200,0.05
          2,GAIL,2025-02-07,180,0.05
    expect:
      format: csv
      rows: |
        symbol,unrounded_strike_price,adjusted_strike_price
        TATACONSUM,1185.2676,1185.25
        GAIL,173.5,173.50

  - name: half_a_tick_goes_up_and_a_published_strike_wins
    model: int_adjusted_strikes
    given:
      - input: ref('exdate', 'int_adjustments')
        format: csv
        rows: |
          offer_id,symbol,ex_date,effect,dividend_deducted,multiplier,divisor
          1,HCC,2010-08-10,adjusts,0,1,2
      - input: ref('exdate', 'int_strikes_to_adjust')
        format: csv
        rows: |
          offer_id,symbol,ex_date,strike_price,tick,published_strike_price
          1,HCC,2010-08-10,140.05,0.05,
          1,HCC,2010-08-10,150,0.05,75.50
    expect:
      format: csv
      rows: |
        strike_price,computed_strike_price,adjusted_strike_price,strike_source
        140.05,70.05,70.05,computed
        150,75.00,75.50,published
