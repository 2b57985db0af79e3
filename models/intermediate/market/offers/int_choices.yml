models:
  - name: int_choices
    description: >-
      One row for the best word of the sources on each symbol and ex-date, and one for any terms
      that only the contracts show.
    data_tests:
      - exdate.unique_key:
          name: int_choices_key
          arguments:
            columns: [offer_id]
    columns:
      - {name: offer_id, description: '{{ doc("exdate_offer_id") }}'}
      - {name: verdict, description: '{{ doc("exdate_verdict") }}'}
      - name: is_best_word
        description: Whether it is the best offer that a source made, which a member file needs.
      - name: is_chosen
        description: Whether it is the offer that the history of contracts takes for its night.
      - name: is_overruling
        description: Whether the user typed it in full, so that it stands against the contracts.

unit_tests:
  - name: a_typed_row_wins_then_the_contracts_then_a_circular_then_the_list
    model: int_choices
    given:
      - input: ref('exdate', 'int_offers')
        format: csv
        rows: |
          offer_id,symbol,ex_date,last_cum_date,source,is_shown,needs_contracts,is_none,is_unclear,may_withdraw
          1,TYPED,2025-02-07,2025-02-06,typed,false,false,false,false,false
          2,TYPED,2025-02-07,2025-02-06,list,false,false,false,false,false
          3,LIST_IS_RIGHT,2025-02-07,2025-02-06,circular,false,false,false,false,false
          4,LIST_IS_RIGHT,2025-02-07,2025-02-06,list,false,false,false,false,false
          5,LIST_IS_RIGHT,2025-02-07,2025-02-06,contracts,true,true,false,false,false
          6,UNTESTED,2025-02-07,2025-02-06,circular,false,false,false,false,false
          7,UNTESTED,2025-02-07,2025-02-06,list,false,false,false,false,false
          8,LIST_IS_WRONG,2025-02-07,2025-02-06,list,false,false,false,false,false
          9,LIST_IS_WRONG,2025-02-07,2025-02-06,contracts,true,true,false,false,false
      - input: ref('exdate', 'int_verdicts')
        format: csv
        rows: |
          offer_id,verdict,is_exact,is_eligible
          1,refuted,false,true
          2,reproduced,false,true
          3,refuted,false,true
          4,reproduced,false,true
          5,reproduced,false,true
          6,untested,false,true
          7,untested,false,true
          8,refuted,false,true
          9,reproduced,false,true
      - input: ref('exdate', 'int_adjustments')
        format: csv
        rows: |
          offer_id,effect
          1,adjusts
          2,adjusts
          3,adjusts
          4,adjusts
          5,adjusts
          6,adjusts
          7,adjusts
          8,adjusts
          9,adjusts
    expect:
      format: csv
      rows: |
        offer_id,is_best_word,is_chosen
        1,true,true
        4,true,true
        5,false,false
        6,true,true
        8,true,false
        9,false,true
