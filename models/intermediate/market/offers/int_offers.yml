models:
  - name: int_offers
    description: >-
      One row for each set of terms that a voice offers for a symbol and ex-date, with the last cum
      date and that day's prices. Every rule takes its terms from here.
    data_tests:
      - exdate.unique_key:
          name: int_offers_key
          arguments:
            columns: [offer_id]
    columns:
      - {name: offer_id, description: '{{ doc("exdate_offer_id") }}'}
      - {name: symbol, description: '{{ doc("exdate_symbol") }}'}
      - {name: ex_date, description: '{{ doc("exdate_ex_date") }}'}
      - {name: last_cum_date, description: '{{ doc("exdate_last_cum_date") }}'}
      - {name: stated_cum_date, description: '{{ doc("exdate_stated_cum_date") }}'}
      - {name: contracts_date, description: '{{ doc("exdate_contracts_date") }}'}
      - {name: voice, description: '{{ doc("exdate_voice") }}'}
      - {name: source, description: '{{ doc("exdate_source") }}'}
      - {name: source_file, description: '{{ doc("exdate_source_file") }}'}
      - {name: source_line, description: '{{ doc("exdate_source_line") }}'}
      - {name: source_page, description: '{{ doc("exdate_source_page") }}'}
      - {name: circular, description: '{{ doc("exdate_circular") }}'}
      - {name: circular_date, description: '{{ doc("exdate_circular_date") }}'}
      - {name: recency, description: '{{ doc("exdate_recency") }}'}
      - {name: purpose, description: '{{ doc("exdate_purpose") }}'}
      - {name: is_remembered, description: '{{ doc("exdate_is_remembered") }}'}
      - {name: needs_contracts, description: '{{ doc("exdate_needs_contracts") }}'}
      - {name: may_withdraw, description: '{{ doc("exdate_may_withdraw") }}'}
      - {name: doubt, description: '{{ doc("exdate_doubt") }}'}
      - {name: is_shown, description: '{{ doc("exdate_is_shown") }}'}
      - {name: action, description: '{{ doc("exdate_action") }}'}
      - {name: terms, description: '{{ doc("exdate_terms") }}'}
      - {name: is_none, description: '{{ doc("exdate_is_none") }}'}
      - {name: is_unclear, description: '{{ doc("exdate_is_unclear") }}'}
      - {name: has_bonus, description: '{{ doc("exdate_has_bonus") }}'}
      - {name: has_split, description: '{{ doc("exdate_has_split") }}'}
      - {name: has_rights, description: '{{ doc("exdate_has_rights") }}'}
      - {name: has_dividend, description: '{{ doc("exdate_has_dividend") }}'}
      - {name: has_closure, description: '{{ doc("exdate_has_closure") }}'}
      - {name: takes_factor, description: '{{ doc("exdate_takes_factor") }}'}
      - {name: bonus_new_shares, description: '{{ doc("exdate_bonus_new_shares") }}'}
      - {name: bonus_held_shares, description: '{{ doc("exdate_bonus_held_shares") }}'}
      - {name: rights_new_shares, description: '{{ doc("exdate_rights_new_shares") }}'}
      - {name: rights_held_shares, description: '{{ doc("exdate_rights_held_shares") }}'}
      - {name: old_face_value, description: '{{ doc("exdate_old_face_value") }}'}
      - {name: new_face_value, description: '{{ doc("exdate_new_face_value") }}'}
      - {name: issue_price, description: '{{ doc("exdate_issue_price") }}'}
      - {name: face_value, description: '{{ doc("exdate_face_value") }}'}
      - {name: dividend, description: '{{ doc("exdate_dividend") }}'}
      - {name: is_extraordinary, description: '{{ doc("exdate_is_extraordinary") }}'}
      - {name: reference_close, description: '{{ doc("exdate_reference_close") }}'}
      - {name: announcement_date, description: '{{ doc("exdate_announcement_date") }}'}
      - {name: strike_tick, description: '{{ doc("exdate_strike_tick") }}'}
      - {name: futures_tick, description: '{{ doc("exdate_futures_tick") }}'}
      - {name: factor_last_digit, description: '{{ doc("exdate_factor_last_digit") }}'}
      - {name: stated_close, description: '{{ doc("exdate_stated_close") }}'}
      - {name: dividend_comes_off, description: '{{ doc("exdate_dividend_comes_off") }}'}
      - {name: is_bare, description: '{{ doc("exdate_is_bare") }}'}
      - {name: published_factor, description: '{{ doc("exdate_published_factor") }}'}
      - {name: figures_voice, description: '{{ doc("exdate_figures_voice") }}'}
      - {name: figures_file, description: '{{ doc("exdate_figures_file") }}'}
      - {name: price_date, description: '{{ doc("exdate_price_date") }}'}
      - {name: futures_price, description: '{{ doc("exdate_futures_price") }}'}
      - {name: has_witness, description: '{{ doc("exdate_has_witness") }}'}
      - {name: has_ended, description: '{{ doc("exdate_has_ended") }}'}
      - {name: witness_file, description: '{{ doc("exdate_witness_file") }}'}
      - {name: cum_close, description: '{{ doc("exdate_cum_close") }}'}
      - {name: is_sure_closure, description: '{{ doc("exdate_is_sure_closure") }}'}
