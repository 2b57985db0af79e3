models:
  - name: int_action_record
    description: The rows that this build has for the mart corporate_actions, which the audit reads.
    data_tests:
      - exdate.unique_key:
          name: int_action_record_key
          arguments:
            columns: [symbol, ex_date]
  - name: int_position_outcomes
    description: The rows that this build has for the mart position_outcomes, which the audit reads.
    data_tests:
      - exdate.unique_key:
          name: int_position_outcomes_key
          arguments:
            columns: [position_date, symbol, outcome]
  - name: int_action_results
    description: >-
      One row for each symbol and ex-date, with the positions that the action meets and its status.
    data_tests:
      - exdate.unique_key:
          name: int_action_results_key
          arguments:
            columns: [symbol, ex_date]
  - name: int_held_contracts
    description: One row for each offer and held contract, with its fate.
    data_tests:
      - exdate.unique_key:
          name: int_held_contracts_key
          arguments:
            columns: [offer_id, instrument, expiry_date, strike_price, option_type, fate]
    columns:
      - {name: offer_id, description: '{{ doc("exdate_offer_id") }}'}
      - {name: position_date, description: '{{ doc("exdate_position_date") }}'}
      - {name: symbol, description: '{{ doc("exdate_symbol") }}'}
      - {name: ex_date, description: '{{ doc("exdate_ex_date") }}'}
      - {name: instrument, description: '{{ doc("exdate_instrument") }}'}
      - {name: expiry_date, description: '{{ doc("exdate_expiry_date") }}'}
      - {name: strike_price, description: '{{ doc("exdate_strike_price") }}'}
      - {name: option_type, description: '{{ doc("exdate_option_type") }}'}
      - {name: fate, description: '{{ doc("exdate_fate") }}'}
      - {name: source_file, description: '{{ doc("exdate_source_file") }}'}
      - {name: source_line, description: '{{ doc("exdate_source_line") }}'}
      - {name: positions, description: '{{ doc("exdate_positions") }}'}
      - {name: is_first_in_expiry, description: '{{ doc("exdate_is_first_in_expiry") }}'}
  - name: int_held_symbols
    description: One row for each date and symbol in the positions, stored or only counted.
    data_tests:
      - exdate.unique_key:
          name: int_held_symbols_key
          arguments:
            columns: [position_date, symbol]
  - name: int_holdings
    description: >-
      One row for each contract held on a date, at each lot and price stated for it, with its
      standing: open, expiring that night, expired, nil, index or other_segment.
    data_tests:
      - exdate.unique_key:
          name: int_holdings_key
          arguments:
            columns: [position_date, symbol, instrument, expiry_date, strike_price, option_type,
              market_lot, settlement_price, standing]
  - name: int_nights
    description: >-
      One row for each date of the positions, with the last night run before it and the run that it
      restates.
    data_tests:
      - exdate.unique_key:
          name: int_nights_key
          arguments:
            columns: [position_date]
  - name: int_positions
    description: >-
      One row for each position. A contract's name is looked up, and rows that differ only in
      product are added up.
    data_tests:
      - exdate.unique_key:
          name: int_positions_key
          arguments:
            columns: [source_file, source_line]
  - name: int_positions_to_adjust
    description: One row for each action and open position, with its contract's fate and new strike.
    data_tests:
      - exdate.unique_key:
          name: int_positions_to_adjust_key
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
  - name: int_restated_positions
    description: >-
      One row for each position that this run would add to, change in or remove from a date that was
      run before.
    data_tests:
      - exdate.unique_key:
          name: int_restated_positions_key
          arguments:
            columns: [position_date, symbol, clearing_member, trading_member, client_code,
              account_type, instrument, expiry_date, strike_price, option_type, new_long_quantity,
              new_short_quantity]
  - name: int_settled_actions
    description: >-
      One row for each action that an earlier run dealt with, on a date that this input does not
      restate.
    data_tests:
      - exdate.unique_key:
          name: int_settled_actions_key
          arguments:
            columns: [symbol, ex_date]

unit_tests:
  - name: only_an_unexpired_stock_contract_with_a_quantity_is_open
    model: int_holdings
    given:
      - input: ref('exdate', 'stg_unloaded_contracts')
        rows: []
      - input: ref('exdate', 'stg_contracts')
        rows: []
      - input: ref('exdate', 'int_positions')
        format: csv
        rows: |
          symbol,instrument,position_date,expiry_date,actual_expiry_date,is_nil
          A,FUTSTK,2025-01-30,2025-02-27,,false
          B,FUTSTK,2025-01-30,2025-01-30,,false
          C,OPTSTK,2025-01-30,2024-12-26,,false
          D,OPTSTK,2025-01-30,2025-02-27,,true
          E,OPTIDX,2025-01-30,2025-02-27,,false
          F,FUTSTK,2025-01-30,2025-02-27,2025-01-30,false
    expect:
      format: csv
      rows: |
        symbol,standing
        A,open
        B,expiring
        C,expired
        D,nil
        E,index
        F,expiring
