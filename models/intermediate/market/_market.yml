models:
  - name: int_action_terms
    description: The claims of each voice on a symbol and ex-date, side by side in one row.
  - name: int_actions
    description: >-
      One row for each symbol and ex-date: the offer that counts, what the rules make of it, and
      whether the exchange's contracts confirm it.
    data_tests:
      - exdate.unique_key:
          name: int_actions_key
          arguments:
            columns: [symbol, ex_date]
    columns:
      - {name: symbol, description: '{{ doc("exdate_symbol") }}'}
      - {name: ex_date, description: '{{ doc("exdate_ex_date") }}'}
      - {name: voice, description: '{{ doc("exdate_voice") }}'}
      - {name: is_none, description: '{{ doc("exdate_is_none") }}'}
      - {name: source, description: '{{ doc("exdate_source") }}'}
      - {name: source_file, description: '{{ doc("exdate_source_file") }}'}
      - {name: source_line, description: '{{ doc("exdate_source_line") }}'}
      - {name: source_page, description: '{{ doc("exdate_source_page") }}'}
      - {name: action, description: '{{ doc("exdate_action") }}'}
      - {name: terms, description: '{{ doc("exdate_terms") }}'}
      - {name: circular, description: '{{ doc("exdate_circular") }}'}
      - {name: purpose, description: '{{ doc("exdate_purpose") }}'}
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
      - {name: dividend, description: '{{ doc("exdate_dividend") }}'}
      - {name: stated_cum_date, description: '{{ doc("exdate_stated_cum_date") }}'}
      - {name: stated_close, description: '{{ doc("exdate_stated_close") }}'}
      - {name: stated_factor, description: '{{ doc("exdate_stated_factor") }}'}
      - {name: factor_last_digit, description: '{{ doc("exdate_factor_last_digit") }}'}
      - {name: strike_tick, description: '{{ doc("exdate_strike_tick") }}'}
      - {name: futures_tick, description: '{{ doc("exdate_futures_tick") }}'}
      - {name: is_extraordinary, description: '{{ doc("exdate_is_extraordinary") }}'}
      - {name: reference_close, description: '{{ doc("exdate_reference_close") }}'}
      - {name: announcement_date, description: '{{ doc("exdate_announcement_date") }}'}
      - {name: doubt, description: '{{ doc("exdate_doubt") }}'}
      - {name: recency, description: '{{ doc("exdate_recency") }}'}
      - {name: earlier_source, description: '{{ doc("exdate_earlier_source") }}'}
      - {name: face_value, description: '{{ doc("exdate_face_value") }}'}
      - {name: circular_date, description: '{{ doc("exdate_circular_date") }}'}
      - {name: needs_contracts, description: '{{ doc("exdate_needs_contracts") }}'}
      - {name: may_withdraw, description: '{{ doc("exdate_may_withdraw") }}'}
      - {name: has_final_figures, description: '{{ doc("exdate_has_final_figures") }}'}
      - {name: is_unclear, description: '{{ doc("exdate_is_unclear") }}'}
      - {name: latest_day, description: '{{ doc("exdate_latest_day") }}'}
      - {name: preview_days, description: '{{ doc("exdate_preview_days") }}'}
      - {name: last_cum_date, description: '{{ doc("exdate_last_cum_date") }}'}
      - {name: circular_with_figures, description: '{{ doc("exdate_circular_with_figures") }}'}
      - {name: contracts_date, description: '{{ doc("exdate_contracts_date") }}'}
      - {name: price_date, description: '{{ doc("exdate_price_date") }}'}
      - {name: futures_price, description: '{{ doc("exdate_futures_price") }}'}
      - {name: cash_close, description: '{{ doc("exdate_cash_close") }}'}
      - {name: contracts_file, description: '{{ doc("exdate_contracts_file") }}'}
      - {name: has_ended, description: '{{ doc("exdate_has_ended") }}'}
      - {name: has_witness, description: '{{ doc("exdate_has_witness") }}'}
      - {name: nearness, description: '{{ doc("exdate_nearness") }}'}
      - {name: dividend_comes_off, description: '{{ doc("exdate_dividend_comes_off") }}'}
      - {name: is_bare, description: '{{ doc("exdate_is_bare") }}'}
      - {name: offer_id, description: '{{ doc("exdate_offer_id") }}'}
      - {name: published_factor, description: '{{ doc("exdate_published_factor") }}'}
      - {name: figures_file, description: '{{ doc("exdate_figures_file") }}'}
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
      - {name: misses, description: '{{ doc("exdate_misses") }}'}
      - {name: strikes_moved, description: '{{ doc("exdate_strikes_moved") }}'}
      - {name: witness_file, description: '{{ doc("exdate_witness_file") }}'}
      - {name: is_exact, description: '{{ doc("exdate_is_exact") }}'}
      - {name: follows_ids, description: '{{ doc("exdate_follows_ids") }}'}
      - {name: is_reproduced, description: '{{ doc("exdate_is_reproduced") }}'}
      - {name: precedence, description: '{{ doc("exdate_precedence") }}'}
      - {name: is_forecast, description: '{{ doc("exdate_is_forecast") }}'}
      - {name: counts, description: '{{ doc("exdate_counts") }}'}
      - {name: place, description: '{{ doc("exdate_place") }}'}
      - {name: is_night_explained, description: '{{ doc("exdate_is_night_explained") }}'}
      - {name: terms_source, description: '{{ doc("exdate_terms_source") }}'}
      - {name: confirmed_by, description: '{{ doc("exdate_confirmed_by") }}'}
      - {name: market_effect, description: '{{ doc("exdate_market_effect") }}'}
  - name: int_calendar
    description: >-
      One row for each day from 1990 to 2099: whether it is a session, the sessions around it, and
      how sure that is.
    data_tests:
      - exdate.unique_key:
          name: int_calendar_key
          arguments:
            columns: [day]
  - name: int_circular_claims
    description: >-
      One row for each action in a circular. One that gives no usable terms has the action `review`,
      and says why in `doubt`.
    data_tests:
      - exdate.unique_key:
          name: int_circular_claims_key
          arguments:
            columns: [source_file, source_line, item]
  - name: int_claims
    description: >-
      One row for each claim of any source, in the same columns. Claims that speak together have the
      same `voice`.
    data_tests:
      - exdate.unique_key:
          name: int_claims_key
          arguments:
            columns: [symbol, ex_date, voice, source_file, source_line, item]
  - name: int_contract_changes
    description: >-
      One row for each listed contract that this input shows an action to change or end, and one
      with no contract for each action that it disproves.
    data_tests:
      - exdate.unique_key:
          name: int_contract_changes_key
          arguments:
            columns: [symbol, ex_date, instrument, expiry_date, option_type, strike_price]
  - name: int_contracts
    description: >-
      One row for each contract that is known on a session, from any source, with its strike on the
      next session where an instrument id shows it.
    data_tests:
      - exdate.unique_key:
          name: int_contracts_key
          arguments:
            columns: [session_date, symbol, instrument, expiry_date, strike_price, option_type]
  - name: int_contracts_claims
    description: >-
      What the exchange's contracts claim by themselves: a closure that is coming, or that nothing
      happens. Also what an earlier run left for them to confirm.
  - name: int_contracts_from_positions
    description: >-
      One row for each contract that positions name on a date, at each lot and price that they
      state. It is the only way by which positions reach the market side.
    data_tests:
      - exdate.unique_key:
          name: int_contracts_from_positions_key
          arguments:
            columns: [session_date, symbol, instrument, expiry_date, strike_price, option_type,
              market_lot, settlement_price]
  - name: int_dissent
    description: >-
      One row for each claim that was not chosen and says something else than those that were.
    data_tests:
      - exdate.unique_key:
          name: int_dissent_key
          arguments:
            columns: [symbol, ex_date, source_file, source_line, item]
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
  - name: int_list_claims
    description: What NSE's lists claim, with each action once.
  - name: int_listings
    description: >-
      One row for each stock contract that the exchange lists for a session, in a bhavcopy or a
      contract master.
    data_tests:
      - exdate.unique_key:
          name: int_listings_key
          arguments:
            columns: [source_file, source_line]
  - name: int_market_record
    description: >-
      One row for each contract that an action changed or ended, by this input or by earlier runs.
    data_tests:
      - exdate.unique_key:
          name: int_market_record_key
          arguments:
            columns: [symbol, ex_date, instrument, expiry_date, option_type, strike_price]
  - name: int_offers
    description: >-
      One row for each set of terms that a source offers for a symbol and ex-date, with the last cum
      date and that day's prices. Every rule takes its terms from here, and int_actions then picks
      one offer.
    data_tests:
      - exdate.unique_key:
          name: int_offers_key
          arguments:
            columns: [offer_id]
    columns:
      - {name: symbol, description: '{{ doc("exdate_symbol") }}'}
      - {name: ex_date, description: '{{ doc("exdate_ex_date") }}'}
      - {name: voice, description: '{{ doc("exdate_voice") }}'}
      - {name: is_none, description: '{{ doc("exdate_is_none") }}'}
      - {name: source, description: '{{ doc("exdate_source") }}'}
      - {name: source_file, description: '{{ doc("exdate_source_file") }}'}
      - {name: source_line, description: '{{ doc("exdate_source_line") }}'}
      - {name: source_page, description: '{{ doc("exdate_source_page") }}'}
      - {name: action, description: '{{ doc("exdate_action") }}'}
      - {name: terms, description: '{{ doc("exdate_terms") }}'}
      - {name: circular, description: '{{ doc("exdate_circular") }}'}
      - {name: purpose, description: '{{ doc("exdate_purpose") }}'}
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
      - {name: dividend, description: '{{ doc("exdate_dividend") }}'}
      - {name: stated_cum_date, description: '{{ doc("exdate_stated_cum_date") }}'}
      - {name: stated_close, description: '{{ doc("exdate_stated_close") }}'}
      - {name: stated_factor, description: '{{ doc("exdate_stated_factor") }}'}
      - {name: factor_last_digit, description: '{{ doc("exdate_factor_last_digit") }}'}
      - {name: strike_tick, description: '{{ doc("exdate_strike_tick") }}'}
      - {name: futures_tick, description: '{{ doc("exdate_futures_tick") }}'}
      - {name: is_extraordinary, description: '{{ doc("exdate_is_extraordinary") }}'}
      - {name: reference_close, description: '{{ doc("exdate_reference_close") }}'}
      - {name: announcement_date, description: '{{ doc("exdate_announcement_date") }}'}
      - {name: doubt, description: '{{ doc("exdate_doubt") }}'}
      - {name: recency, description: '{{ doc("exdate_recency") }}'}
      - {name: earlier_source, description: '{{ doc("exdate_earlier_source") }}'}
      - {name: face_value, description: '{{ doc("exdate_face_value") }}'}
      - {name: circular_date, description: '{{ doc("exdate_circular_date") }}'}
      - {name: needs_contracts, description: '{{ doc("exdate_needs_contracts") }}'}
      - {name: may_withdraw, description: '{{ doc("exdate_may_withdraw") }}'}
      - {name: has_final_figures, description: '{{ doc("exdate_has_final_figures") }}'}
      - {name: is_unclear, description: '{{ doc("exdate_is_unclear") }}'}
      - {name: latest_day, description: '{{ doc("exdate_latest_day") }}'}
      - {name: preview_days, description: '{{ doc("exdate_preview_days") }}'}
      - {name: last_cum_date, description: '{{ doc("exdate_last_cum_date") }}'}
      - {name: circular_with_figures, description: '{{ doc("exdate_circular_with_figures") }}'}
      - {name: contracts_date, description: '{{ doc("exdate_contracts_date") }}'}
      - {name: price_date, description: '{{ doc("exdate_price_date") }}'}
      - {name: futures_price, description: '{{ doc("exdate_futures_price") }}'}
      - {name: cash_close, description: '{{ doc("exdate_cash_close") }}'}
      - {name: contracts_file, description: '{{ doc("exdate_contracts_file") }}'}
      - {name: has_ended, description: '{{ doc("exdate_has_ended") }}'}
      - {name: has_witness, description: '{{ doc("exdate_has_witness") }}'}
      - {name: nearness, description: '{{ doc("exdate_nearness") }}'}
      - {name: dividend_comes_off, description: '{{ doc("exdate_dividend_comes_off") }}'}
      - {name: is_bare, description: '{{ doc("exdate_is_bare") }}'}
      - {name: offer_id, description: '{{ doc("exdate_offer_id") }}'}
      - {name: published_factor, description: '{{ doc("exdate_published_factor") }}'}
      - {name: figures_file, description: '{{ doc("exdate_figures_file") }}'}
      - {name: cum_close, description: '{{ doc("exdate_cum_close") }}'}
      - {name: is_sure_closure, description: '{{ doc("exdate_is_sure_closure") }}'}
  - name: int_quotes
    description: >-
      One row for each lot or futures price stated for an expiry on a date. Two rows for one field
      are a dispute.
    data_tests:
      - exdate.unique_key:
          name: int_quotes_key
          arguments:
            columns: [position_date, symbol, expiry_date, field, figure]
  - name: int_renamed_actions
    description: >-
      One row for each action whose contracts traded under another name of the same share.
    data_tests:
      - exdate.unique_key:
          name: int_renamed_actions_key
          arguments:
            columns: [listed_symbol, ex_date]
  - name: int_strikes_to_adjust
    description: >-
      One row for each offer and old strike, held or listed, with its tick and any published new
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
  - name: int_symbol_days
    description: >-
      One row for each symbol and session: its nearest future's price, its cash-market close, and
      the day on which all its contracts end if that is early.
    data_tests:
      - exdate.unique_key:
          name: int_symbol_days_key
          arguments:
            columns: [session_date, symbol]
  - name: int_trials
    description: >-
      One row for each offer that the next session's contracts can test, with how many of its new
      strikes they bear out.
    data_tests:
      - exdate.unique_key:
          name: int_trials_key
          arguments:
            columns: [offer_id, symbol, session_date]
    columns:
      - {name: offer_id, description: '{{ doc("exdate_offer_id") }}'}
      - {name: symbol, description: '{{ doc("exdate_symbol") }}'}
      - {name: session_date, description: '{{ doc("exdate_session_date") }}'}
      - {name: next_session, description: '{{ doc("exdate_next_session") }}'}
      - {name: next_source_file, description: '{{ doc("exdate_next_source_file") }}'}
      - {name: origin, description: '{{ doc("exdate_origin") }}'}
      - {name: is_by_id, description: '{{ doc("exdate_is_by_id") }}'}
      - {name: pairs, description: '{{ doc("exdate_pairs") }}'}
      - {name: misses, description: '{{ doc("exdate_misses") }}'}
      - {name: strikes_moved, description: '{{ doc("exdate_strikes_moved") }}'}
      - {name: moves_strikes, description: '{{ doc("exdate_moves_strikes") }}'}
      - {name: needs_no_rounding, description: '{{ doc("exdate_needs_no_rounding") }}'}
      - {name: missed_strike, description: '{{ doc("exdate_missed_strike") }}'}
      - {name: listed_strike, description: '{{ doc("exdate_listed_strike") }}'}
      - {name: next_source_line, description: '{{ doc("exdate_next_source_line") }}'}
      - {name: comparison, description: '{{ doc("exdate_comparison") }}'}
