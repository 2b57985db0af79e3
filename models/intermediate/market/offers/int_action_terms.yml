models:
  - name: int_action_terms
    description: The claims of each voice on a symbol and ex-date, side by side in one row.
    data_tests:
      - exdate.unique_key:
          name: int_action_terms_key
          arguments:
            columns: [symbol, ex_date, voice]

unit_tests:
  - name: a_days_dividends_add_up_and_the_lists_stands_beside_a_circulars_bonus
    model: int_action_terms
    given:
      - input: ref('exdate', 'int_claims')
        format: csv
        rows: |
          symbol,ex_date,voice,source,family,action,terms,dividend,needs_contracts,row_in_action,row_in_family
          TCS,2026-01-16,list,list,dividend,dividend,dividend 11,11,false,1,1
          TCS,2026-01-16,list,list,dividend,dividend,dividend 46,46,false,2,1
          TCS,2026-01-16,circular,circular,bonus,bonus,bonus 1:1,,false,1,1
    expect:
      format: csv
      rows: |
        voice,has_bonus,dividend
        list,false,57
        circular,true,57
