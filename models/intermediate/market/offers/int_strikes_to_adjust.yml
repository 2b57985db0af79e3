models:
  - name: int_strikes_to_adjust
    description: >-
      One row for each offer and strike that is listed or held, with its tick and any published new
      strike.
    data_tests:
      - exdate.unique_key:
          name: int_strikes_to_adjust_key
          arguments:
            columns: [offer_id, strike_price]
    columns:
      - {name: offer_id, description: '{{ doc("exdate_offer_id") }}'}
      - {name: symbol, description: '{{ doc("exdate_symbol") }}'}
      - {name: ex_date, description: '{{ doc("exdate_ex_date") }}'}
      - {name: strike_price, description: '{{ doc("exdate_strike_price") }}'}
      - {name: tick, description: '{{ doc("exdate_tick") }}'}
      - {name: published_strike_price, description: '{{ doc("exdate_published_strike_price") }}'}
      - {name: is_typed, description: '{{ doc("exdate_is_typed") }}'}
