models:
  - name: int_adjusted_quantities
    description: >-
      The quantity rule. New quantity = contracts x new lot. CONCOR: 2 x 1563 = 3126.
      A quantity that is not whole lots is an error in check_position_sizes.

unit_tests:
  - name: a_quantity_is_contracts_times_the_new_lot
    model: int_adjusted_quantities
    given:
      - input: ref('exdate', 'int_adjusted_lots')
        format: csv
        rows: |
          offer_id,symbol,ex_date,expiry_date,market_lot,adjusted_market_lot
          1,CONCOR,2019-02-04,2019-02-28,1250,1563
          2,CROMPGREAV,2010-03-08,2010-03-25,1000,1750
          3,GAIL,2025-02-07,2025-02-27,,
      - input: ref('exdate', 'int_positions_to_adjust')
        format: csv
        rows: |
          offer_id,symbol,ex_date,expiry_date,fate,long_quantity,short_quantity
          1,CONCOR,2019-02-04,2019-02-28,carried,2500,0
          2,CROMPGREAV,2010-03-08,2010-03-25,carried,0,2000
          3,GAIL,2025-02-07,2025-02-27,carried,2350,0
    expect:
      format: csv
      rows: |
        symbol,adjusted_long_quantity,adjusted_short_quantity
        CONCOR,3126,0
        CROMPGREAV,0,3500
        GAIL,2350,0
