models:
  - name: int_events
    description: >-
      One row for each symbol and night on which the chosen offer adjusts or closes listed
      contracts, or may.
    data_tests:
      - exdate.unique_key:
          name: int_events_key
          arguments:
            columns: [symbol, last_cum_date]

unit_tests:
  - name: refuted_terms_are_published_only_on_the_users_own_word
    model: int_events
    given:
      - input: ref('exdate', 'int_choices')
        format: sql
        rows: |
          select * from (values
            (1, 'refuted', true, true),
            (2, 'refuted', true, false),
            (3, 'reproduced', true, false)
          ) as given (
            offer_id, verdict, is_chosen, is_overruling
          )
      - input: ref('exdate', 'int_offers')
        format: csv
        rows: |
          offer_id,symbol,ex_date,last_cum_date,price_date,contracts_date,is_shown
          1,TYPED,2025-02-07,2025-02-06,2025-02-06,2025-02-06,false
          2,LISTED,2025-02-07,2025-02-06,2025-02-06,2025-02-06,false
          3,SHOWN,2025-02-07,2025-02-06,2025-02-06,2025-02-06,true
      - input: ref('exdate', 'int_adjustments')
        format: csv
        rows: |
          offer_id,effect
          1,adjusts
          2,adjusts
          3,adjusts
      - input: ref('exdate', 'int_expiries_to_adjust')
        format: csv
        rows: |
          offer_id,fate
          1,carried
          2,carried
          3,carried
      - input: ref('exdate', 'int_actions')
        rows: []
    expect:
      format: csv
      rows: |
        symbol,effect,is_explained
        TYPED,adjusts,true
        LISTED,unknown,true
        SHOWN,adjusts,false
