models:
  - name: int_actions
    description: >-
      One row for each symbol and ex-date: the sources' best word, what the rules make of it, and
      its verdict.
    data_tests:
      - exdate.unique_key:
          name: int_actions_key
          arguments:
            columns: [symbol, ex_date]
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
      - {name: effect, description: '{{ doc("exdate_effect") }}'}
      - {name: factor, description: '{{ doc("exdate_factor") }}'}
      - {name: computed_factor, description: '{{ doc("exdate_computed_factor") }}'}
      - {name: factor_source, description: '{{ doc("exdate_factor_source") }}'}
      - {name: factor_use, description: '{{ doc("exdate_factor_use") }}'}
      - {name: dividend_deducted, description: '{{ doc("exdate_dividend_deducted") }}'}
      - {name: decided_by, description: '{{ doc("exdate_decided_by") }}'}
      - {name: threshold_percent, description: '{{ doc("exdate_threshold_percent") }}'}
      - {name: dividend_percent, description: '{{ doc("exdate_dividend_percent") }}'}
      - {name: has_other_factor, description: '{{ doc("exdate_has_other_factor") }}'}
      - {name: verdict, description: '{{ doc("exdate_verdict") }}'}
      - {name: is_forecast, description: '{{ doc("exdate_is_forecast") }}'}
      - {name: confirmed_by, description: '{{ doc("exdate_confirmed_by") }}'}
      - {name: terms_source, description: '{{ doc("exdate_terms_source") }}'}
