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
