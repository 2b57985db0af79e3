models:
  - name: int_verdicts
    description: >-
      One row for each offer, with the verdict of the contracts and whether it may be chosen.
    data_tests:
      - exdate.unique_key:
          name: int_verdicts_key
          arguments:
            columns: [offer_id]
    columns:
      - {name: offer_id, description: '{{ doc("exdate_offer_id") }}'}
      - {name: verdict, description: '{{ doc("exdate_verdict") }}'}
      - {name: is_exact, description: '{{ doc("exdate_is_exact") }}'}
      - {name: is_eligible, description: '{{ doc("exdate_is_eligible") }}'}

unit_tests:
  - name: terms_are_reproduced_only_where_the_contracts_tell_them_from_others
    model: int_verdicts
    given:
      - input: ref('exdate', 'int_offers')
        format: csv
        rows: |
          offer_id,symbol,ex_date,last_cum_date,voice,is_shown,needs_contracts,dividend_comes_off,has_witness,has_ended,has_closure,takes_factor,is_bare
          1,GAIL,2025-02-07,2025-02-06,list,false,false,true,true,false,false,false,false
          2,GAIL,2025-02-07,2025-02-06,list,false,false,false,true,false,false,false,false
          3,COALINDIA,2025-02-07,2025-02-06,list,false,false,true,true,false,false,false,false
          4,COALINDIA,2025-02-07,2025-02-06,contracts,true,true,,true,false,false,false,false
          5,TIED,2025-02-07,2025-02-06,contracts,true,true,,true,false,false,false,false
          6,TIED,2025-02-07,2025-02-06,contracts,true,true,,true,false,false,false,false
          7,NO_SIGN,2025-02-07,2025-02-06,list,false,false,true,true,false,false,false,false
          8,NO_SIGN,2025-02-07,2025-02-06,list,false,false,false,true,false,false,false,false
      - input: ref('exdate', 'int_adjustments')
        format: csv
        rows: |
          offer_id,effect
          1,adjusts
          2,nothing
          3,adjusts
          4,adjusts
          5,adjusts
          6,adjusts
          7,adjusts
          8,nothing
      - input: ref('exdate', 'int_trials')
        format: csv
        rows: |
          offer_id,is_by_id,pairs,misses,unlisted,moves_strikes
          1,true,130,0,0,true
          2,true,130,130,0,false
          3,false,30,21,0,true
          4,false,30,1,0,true
          5,false,30,0,0,true
          6,false,30,0,0,true
          7,false,30,0,0,true
          8,false,30,0,0,false
      - input: ref('exdate', 'int_symbol_days')
        format: csv
        rows: |
          session_date,symbol,has_moved,misses,unlisted
          2025-02-06,GAIL,true,130,130
          2025-02-06,COALINDIA,true,22,6
          2025-02-06,TIED,true,22,6
          2025-02-06,NO_SIGN,false,0,0
    expect:
      format: csv
      rows: |
        offer_id,verdict,is_eligible
        1,reproduced,true
        2,refuted,false
        3,refuted,true
        4,reproduced,true
        5,reproduced,false
        6,reproduced,false
        7,untested,false
        8,untested,false
