models:
  - name: int_spells
    description: One row for each step, with the spell that it ends and the contract's latest terms.

unit_tests:
  - name: a_revision_of_the_lot_changes_no_shares_and_a_lost_trail_has_no_terms
    model: int_spells
    given:
      - input: ref('exdate', 'int_steps')
        format: csv
        rows: |
          step_id,session_date,valid_to,starts_on,symbol,expiry_date,option_type,strike_price,market_lot,adjusted_market_lot,new_symbol,new_expiry_date,new_strike_price,is_closed
          1,2024-09-09,2024-09-09,2024-09-10,VEDL,2024-11-28,CE,460,2300,2300,VEDL,2024-11-28,440,false
          2,2024-11-11,2024-11-11,2024-11-12,VEDL,2024-11-28,CE,440,1150,1150,VEDL,2024-11-28,429,false
          3,2024-09-09,2024-09-09,2024-09-10,VEDL,2024-11-28,CE,600,2300,2300,VEDL,2024-11-28,580,false
          4,2024-09-09,2024-09-09,2024-09-10,VEDL,2024-09-26,CE,460,2300,2300,VEDL,2024-09-26,440,false
      - input: ref('exdate', 'int_timeline')
        format: csv
        rows: |
          symbol,next_symbol,valid_from,valid_to,starts_on
          VEDL,VEDL,1900-01-01,2024-09-09,2024-09-10
          VEDL,VEDL,2024-09-10,2024-11-11,2024-11-12
    expect:
      format: csv
      rows: |
        step_id,valid_from,latest_strike_price,latest_market_lot,contract_key
        1,,429,2300,VEDL 2024-11-28 429.00 CE
        2,2024-09-10,429,1150,VEDL 2024-11-28 429.00 CE
        3,,,,VEDL 2024-11-28 580.00 CE to 2024-11-11
        4,,440,2300,VEDL 2024-09-26 440.00 CE
