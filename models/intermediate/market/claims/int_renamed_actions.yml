models:
  - name: int_renamed_actions
    description: >-
      One row for each action whose contracts traded under another name of the same share.

unit_tests:
  - name: an_old_action_is_found_under_the_symbol_of_its_time
    model: int_renamed_actions
    given:
      - input: ref('exdate', 'int_listed_days')
        format: csv
        rows: |
          session_date,symbol
          2006-07-12,INFOSYSTCH
          2018-09-03,INFY
      - input: ref('exdate', 'stg_contracts')
        rows: []
      - input: ref('exdate', 'int_renames')
        format: csv
        rows: |
          old_symbol,valid_from,change_date,later_symbol,is_next
          INFOSYSTCH,1900-01-01,2011-06-29,INFY,true
      - input: ref('exdate', 'int_claimed_days')
        format: sql
        rows: |
          select * from (values
            ('INFY', date '2006-07-13'),
            ('INFY', date '2018-09-04')
          ) as given (
            symbol, ex_date
          )
    expect:
      format: csv
      rows: |
        listed_symbol,ex_date,symbol
        INFY,2006-07-13,INFOSYSTCH
