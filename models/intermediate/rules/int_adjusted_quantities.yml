models:
  - name: int_adjusted_quantities
    description: >-
      The quantity rule. New quantity = contracts x new lot. CONCOR: 2 x 1563 = 3126.
      A quantity that is not whole lots is an error in check_position_quantities.
    data_tests:
      - exdate.unique_key:
          name: int_adjusted_quantities_key
          arguments:
            columns: [offer_id, source_file, source_line]
    columns:
      - {name: source_file, description: '{{ doc("exdate_source_file") }}'}
      - {name: source_line, description: '{{ doc("exdate_source_line") }}'}
      - {name: position_date, description: '{{ doc("exdate_position_date") }}'}
      - {name: symbol, description: '{{ doc("exdate_symbol") }}'}
      - {name: clearing_member, description: '{{ doc("exdate_clearing_member") }}'}
      - {name: trading_member, description: '{{ doc("exdate_trading_member") }}'}
      - {name: client_code, description: '{{ doc("exdate_client_code") }}'}
      - {name: account_type, description: '{{ doc("exdate_account_type") }}'}
      - {name: instrument, description: '{{ doc("exdate_instrument") }}'}
      - {name: expiry_date, description: '{{ doc("exdate_expiry_date") }}'}
      - {name: strike_price, description: '{{ doc("exdate_strike_price") }}'}
      - {name: option_type, description: '{{ doc("exdate_option_type") }}'}
      - {name: member_type, description: '{{ doc("exdate_member_type") }}'}
      - {name: settlement_type, description: '{{ doc("exdate_settlement_type") }}'}
      - {name: long_quantity, description: '{{ doc("exdate_long_quantity") }}'}
      - {name: short_quantity, description: '{{ doc("exdate_short_quantity") }}'}
      - {name: average_price, description: '{{ doc("exdate_average_price") }}'}
      - {name: offer_id, description: '{{ doc("exdate_offer_id") }}'}
      - {name: ex_date, description: '{{ doc("exdate_ex_date") }}'}
      - {name: fate, description: '{{ doc("exdate_fate") }}'}
      - {name: adjusted_strike_price, description: '{{ doc("exdate_adjusted_strike_price") }}'}
      - {name: strike_source, description: '{{ doc("exdate_strike_source") }}'}
      - {name: market_lot, description: '{{ doc("exdate_market_lot") }}'}
      - {name: adjusted_market_lot, description: '{{ doc("exdate_adjusted_market_lot") }}'}
      - {name: lot_source, description: '{{ doc("exdate_lot_source") }}'}
      - {name: long_contracts, description: '{{ doc("exdate_long_contracts") }}'}
      - {name: short_contracts, description: '{{ doc("exdate_short_contracts") }}'}
      - {name: adjusted_long_quantity, description: '{{ doc("exdate_adjusted_long_quantity") }}'}
      - {name: adjusted_short_quantity, description: '{{ doc("exdate_adjusted_short_quantity") }}'}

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
