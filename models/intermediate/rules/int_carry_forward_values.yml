models:
  - name: int_carry_forward_values
    description: >-
      The value rule. A future carries its old quantity x (old settlement price - dividend). An
      option carries 0.

unit_tests:
  - name: a_future_keeps_its_value_less_any_dividend_and_an_option_carries_none
    model: int_carry_forward_values
    given:
      - input: ref('exdate', 'int_adjusted_quantities')
        format: csv
        rows: |
          offer_id,symbol,ex_date,instrument,expiry_date,long_quantity,short_quantity,adjusted_long_quantity,adjusted_short_quantity
          1,SHRIRAMFIN,2025-01-10,FUTSTK,2025-01-30,150,0,750,0
          1,SHRIRAMFIN,2025-01-10,OPTSTK,2025-01-30,150,0,750,0
          2,GAIL,2025-02-07,FUTSTK,2025-02-27,0,2350,0,2350
      - input: ref('exdate', 'int_adjusted_futures_prices')
        format: csv
        rows: |
          offer_id,symbol,ex_date,expiry_date,settlement_price,carry_forward_price,adjusted_futures_price
          1,SHRIRAMFIN,2025-01-10,2025-01-30,2822.45,2822.45,564.50
          2,GAIL,2025-02-07,2025-02-27,178.98,172.48,172.48
    expect:
      format: csv
      rows: |
        symbol,instrument,carry_forward_long_value,short_value,carry_forward_short_value,rounding_residue
        SHRIRAMFIN,FUTSTK,423367.50,0,0,7.50
        SHRIRAMFIN,OPTSTK,0,0,0,0
        GAIL,FUTSTK,0,420603.00,405328.00,0
