models:
  - name: int_adjusted_futures_prices
    description: The futures price rule. It is the strike rule, with the tick of the price's band.
    data_tests:
      - exdate.unique_key:
          name: int_adjusted_futures_prices_key
          arguments:
            columns: [offer_id, expiry_date]
    columns:
      - {name: offer_id, description: '{{ doc("exdate_offer_id") }}'}
      - {name: symbol, description: '{{ doc("exdate_symbol") }}'}
      - {name: ex_date, description: '{{ doc("exdate_ex_date") }}'}
      - {name: expiry_date, description: '{{ doc("exdate_expiry_date") }}'}
      - {name: settlement_price, description: '{{ doc("exdate_settlement_price") }}'}
      - {name: tick, description: '{{ doc("exdate_tick") }}'}
      - {name: carry_forward_price, description: '{{ doc("exdate_carry_forward_price") }}'}
      - {name: unrounded_futures_price, description: '{{ doc("exdate_unrounded_futures_price") }}'}
      - {name: adjusted_futures_price, description: '{{ doc("exdate_adjusted_futures_price") }}'}

unit_tests:
  - name: a_futures_price_goes_to_the_tick_of_its_band
    model: int_adjusted_futures_prices
    given:
      - input: ref('exdate', 'tick_sizes')
      - input: ref('exdate', 'int_adjustments')
        format: csv
        rows: |
          offer_id,symbol,ex_date,effect,dividend_deducted,multiplier,divisor
          1,SHRIRAMFIN,2025-01-10,adjusts,0,1,5
          2,GAIL,2025-02-07,adjusts,6.5,1,1
      - input: ref('exdate', 'int_expiries_to_adjust')
        format: csv
        rows: |
          offer_id,symbol,ex_date,settlement_price,fate
          1,SHRIRAMFIN,2025-01-10,2822.45,carried
          2,GAIL,2025-02-07,178.98,carried
    expect:
      format: csv
      rows: |
        symbol,tick,carry_forward_price,unrounded_futures_price,adjusted_futures_price
        SHRIRAMFIN,0.05,2822.45,564.49,564.50
        GAIL,0.01,172.48,172.48,172.48

  - name: the_futures_tick_goes_by_date_and_price
    model: int_adjusted_futures_prices
    given:
      - input: ref('exdate', 'tick_sizes')
      - input: ref('exdate', 'int_adjustments')
        format: csv
        rows: |
          offer_id,symbol,ex_date,effect
          1,ANY,2024-07-05,adjusts
          2,ANY,2024-07-08,adjusts
          3,ANY,2025-04-15,adjusts
      - input: ref('exdate', 'int_expiries_to_adjust')
        format: csv
        rows: |
          offer_id,symbol,ex_date,settlement_price,fate
          1,ANY,2024-07-05,249.99,carried
          2,ANY,2024-07-08,249.99,carried
          2,ANY,2024-07-08,6000,carried
          3,ANY,2025-04-15,1000,carried
          3,ANY,2025-04-15,1000.05,carried
          3,ANY,2025-04-15,20001,carried
    expect:
      format: csv
      rows: |
        ex_date,settlement_price,tick
        2024-07-05,249.99,0.05
        2024-07-08,249.99,0.01
        2024-07-08,6000,0.05
        2025-04-15,1000,0.05
        2025-04-15,1000.05,0.10
        2025-04-15,20001,5.00
