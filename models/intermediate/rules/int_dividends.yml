models:
  - name: int_dividends
    description: >-
      The dividend rule. One row for each ex-date's dividends: whether they are extraordinary, and
      what decided it.
    data_tests:
      - exdate.unique_key:
          name: int_dividends_key
          arguments:
            columns: [offer_id]
    columns:
      - {name: offer_id, description: '{{ doc("exdate_offer_id") }}'}
      - {name: symbol, description: '{{ doc("exdate_symbol") }}'}
      - {name: ex_date, description: '{{ doc("exdate_ex_date") }}'}
      - {name: threshold_percent, description: '{{ doc("exdate_threshold_percent") }}'}
      - {name: dividend_percent, description: '{{ doc("exdate_dividend_percent") }}'}
      - {name: decided_by, description: '{{ doc("exdate_decided_by") }}'}
      - {name: is_extraordinary, description: '{{ doc("exdate_is_extraordinary") }}'}

unit_tests:
  - name: the_exchanges_strikes_settle_a_dividend_that_the_price_cannot
    model: int_dividends
    given:
      - input: ref('exdate', 'dividend_thresholds')
      - input: ref('exdate', 'int_offers')
        format: csv
        rows: |
          offer_id,symbol,ex_date,takes_factor,dividend,futures_price,dividend_comes_off
          1,GAIL,2025-02-07,false,6.5,178.98,true
          2,ONGC,2025-02-07,false,5,256.15,false
          3,UNANSWERED,2025-02-07,false,5,256.15,
          4,TWICE_THE_LINE,2025-02-07,false,8,200,false
          5,UNDER_HALF,2025-02-07,false,1.99,200,
          6,AT_HALF,2025-02-07,false,2,200,
          7,WITH_A_BONUS,2025-02-07,true,6.5,178.98,true
    expect:
      format: csv
      rows: |
        symbol,is_extraordinary,decided_by
        GAIL,true,contracts
        ONGC,false,contracts
        UNANSWERED,,
        TWICE_THE_LINE,,
        UNDER_HALF,false,futures price
        AT_HALF,,
        WITH_A_BONUS,true,contracts

  - name: the_threshold_goes_by_the_date_of_the_announcement
    model: int_dividends
    given:
      - input: ref('exdate', 'dividend_thresholds')
      - input: ref('exdate', 'int_offers')
        format: csv
        rows: |
          symbol,dividend,reference_close,announcement_date,is_extraordinary
          AT_2,4,200,2022-06-29,
          UNDER_2,3.99,200,2022-06-29,
          UNDER_5,9.99,200,2022-06-28,
          AT_5,10,200,2018-07-05,
          AT_10,20,200,2018-07-04,
          OVER_10,20.01,200,2018-07-04,
          STATED,4,200,2022-06-29,false
    expect:
      format: csv
      rows: |
        symbol,is_extraordinary
        AT_2,true
        UNDER_2,false
        UNDER_5,false
        AT_5,true
        AT_10,false
        OVER_10,true
        STATED,false
