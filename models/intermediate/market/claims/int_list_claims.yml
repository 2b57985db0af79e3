models:
  - name: int_list_claims
    description: >-
      What NSE's lists claim together, with each action once, and what each claims alone where two
      have the day.
    data_tests:
      - exdate.unique_key:
          name: int_list_claims_key
          arguments:
            columns: [source_file, source_line, item, needs_contracts]

unit_tests:
  - name: two_lists_never_add_up_and_each_ones_word_is_offered
    model: int_list_claims
    given:
      - input: ref('exdate', 'stg_corporate_actions')
        format: csv
        rows: |
          source_file,source_line,item,is_listed,symbol,ex_date,action,dividend
          new,2,1,true,GAIL,2025-02-07,dividend,6.5
          new,3,1,true,GAIL,2025-02-07,dividend,6.5
          old,2,1,true,GAIL,2025-02-07,dividend,7.5
    expect:
      format: csv
      rows: |
        source_file,dividend,needs_contracts
        old,7.5,false
        old,7.5,true
        new,6.5,true
