models:
  - name: int_timeline
    description: >-
      One row for each adjustment, closure, rename and open question of a company, with what all
      later ones do to a price.
    data_tests:
      - exdate.unique_key:
          name: int_timeline_key
          arguments:
            columns: [symbol, valid_to, kind]

unit_tests:
  - name: factors_compound_across_a_rename
    model: int_timeline
    given:
      - input: ref('exdate', 'int_events')
        format: csv
        rows: |
          symbol,last_cum_date,ex_date,effect,factor,factor_use,dividend_deducted
          INFOSYSTCH,2006-07-12,2006-07-13,adjusts,2,divide,0
          INFY,2014-12-01,2014-12-02,adjusts,,,20
          INFY,2015-06-12,2015-06-15,adjusts,2,divide,0
      - input: ref('exdate', 'int_questions')
        rows: []
      - input: ref('exdate', 'int_renames')
        format: csv
        rows: |
          old_symbol,valid_from,change_date,later_symbol,is_next,is_latest
          INFOSYSTCH,1900-01-01,2011-06-29,INFY,true,true
      - input: ref('exdate', 'int_calendar')
        format: csv
        rows: |
          day,previous_session
          2011-06-29,2011-06-28
      - input: ref('exdate', 'int_listed_days')
        format: csv
        rows: |
          session_date,symbol
          2006-07-12,INFOSYSTCH
    expect:
      format: csv
      rows: |
        symbol,kind,valid_from,cumulative_factor,price_multiplier,price_deduction
        INFOSYSTCH,adjusts,1900-01-01,4,0.25,10
        INFOSYSTCH,rename,2006-07-13,2,0.5,10
        INFY,adjusts,2011-06-29,2,0.5,10
        INFY,adjusts,2014-12-02,2,0.5,0
