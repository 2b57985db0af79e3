models:
  - name: int_expiries_to_adjust
    description: >-
      One row for each offer and expiry: whether its contracts are carried, the old lot, the
      future's price and any published lot.
    data_tests:
      - exdate.unique_key:
          name: int_expiries_to_adjust_key
          arguments:
            columns: [offer_id, expiry_date]
    columns:
      - {name: offer_id, description: '{{ doc("exdate_offer_id") }}'}
      - {name: symbol, description: '{{ doc("exdate_symbol") }}'}
      - {name: ex_date, description: '{{ doc("exdate_ex_date") }}'}
      - {name: expiry_date, description: '{{ doc("exdate_expiry_date") }}'}
      - {name: fate, description: '{{ doc("exdate_fate") }}'}
      - {name: futures_tick, description: '{{ doc("exdate_futures_tick") }}'}
      - {name: market_lot, description: '{{ doc("exdate_market_lot") }}'}
      - {name: is_lot_disputed, description: '{{ doc("exdate_is_lot_disputed") }}'}
      - {name: settlement_price, description: '{{ doc("exdate_settlement_price") }}'}
      - {name: listed_lot, description: '{{ doc("exdate_listed_lot") }}'}
      - {name: published_lot, description: '{{ doc("exdate_published_lot") }}'}

unit_tests:
  - name: a_contract_that_expires_on_the_ex_date_of_a_bonus_ends_a_day_early
    model: int_expiries_to_adjust
    given:
      - input: ref('exdate', 'int_contracts')
        format: csv
        rows: |
          session_date,symbol,expiry_date,last_day
          2022-06-29,IOC,2022-06-30,2022-06-30
          2022-06-29,IOC,2022-07-28,2022-07-28
      - input: ref('exdate', 'int_offers')
        format: csv
        rows: |
          offer_id,symbol,ex_date,last_cum_date,contracts_date,source,takes_factor,has_closure,is_bare
          1,IOC,2022-06-30,2022-06-29,2022-06-29,list,true,false,false
          2,IOC,2022-06-30,2022-06-29,2022-06-29,list,false,false,false
      - input: ref('exdate', 'int_lots')
        format: csv
        rows: |
          session_date,symbol,expiry_date,market_lot
          2022-06-29,IOC,2022-07-28,6500
      - input: ref('exdate', 'int_successions')
        format: csv
        rows: |
          session_date,symbol,expiry_date,next_day,next_market_lot
          2022-06-29,IOC,2022-07-28,2022-06-30,9750
      - input: ref('exdate', 'int_quotes')
        rows: []
      - input: ref('exdate', 'int_known_claims')
        rows: []
    expect:
      format: csv
      rows: |
        offer_id,expiry_date,fate,market_lot,published_lot
        1,2022-06-30,expires_early,,
        1,2022-07-28,carried,6500,9750
        2,2022-06-30,carried,,
        2,2022-07-28,carried,,
