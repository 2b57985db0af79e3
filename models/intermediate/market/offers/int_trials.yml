models:
  - name: int_trials
    description: >-
      One row for each offer that the next session's contracts can test, with how many of its new
      strikes they contradict.
    data_tests:
      - exdate.unique_key:
          name: int_trials_key
          arguments:
            columns: [offer_id]
    columns:
      - {name: offer_id, description: '{{ doc("exdate_offer_id") }}'}
      - {name: session_date, description: '{{ doc("exdate_session_date") }}'}
      - {name: is_by_id, description: '{{ doc("exdate_is_by_id") }}'}
      - {name: pairs, description: '{{ doc("exdate_pairs") }}'}
      - {name: misses, description: '{{ doc("exdate_misses") }}'}
      - {name: unlisted, description: '{{ doc("exdate_unlisted") }}'}
      - {name: moves_strikes, description: '{{ doc("exdate_moves_strikes") }}'}
      - {name: needs_no_rounding, description: '{{ doc("exdate_needs_no_rounding") }}'}
      - {name: missed_strike, description: '{{ doc("exdate_missed_strike") }}'}
      - {name: listed_strike, description: '{{ doc("exdate_listed_strike") }}'}
      - {name: next_source_line, description: '{{ doc("exdate_next_source_line") }}'}
      - {name: comparison, description: '{{ doc("exdate_comparison") }}'}

unit_tests:
  - name: a_wrong_amount_lands_on_listed_strikes_and_breaks_the_law
    model: int_trials
    given:
      - input: ref('exdate', 'int_contracts')
        format: csv
        rows: |
          session_date,symbol,instrument,is_listed,is_witnessed,is_matched_by_id,next_day,next_symbol,next_expiry_date,option_type,strike_price,open_interest,largest_lot
          2020-11-18,COALINDIA,OPTSTK,true,true,false,2020-11-19,COALINDIA,2020-11-26,CE,125,37000,3700
          2020-11-18,COALINDIA,OPTSTK,true,true,false,2020-11-19,COALINDIA,2020-11-26,CE,127.5,370000,3700
      - input: ref('exdate', 'int_listings')
        format: csv
        rows: |
          session_date,symbol,expiry_date,option_type,strike_price,open_interest,traded_contracts,is_found_by_strike
          2020-11-19,COALINDIA,2020-11-26,CE,117.5,40700,1,true
          2020-11-19,COALINDIA,2020-11-26,CE,120,370000,9,true
          2020-11-19,COALINDIA,2020-11-26,CE,122.5,3700,2,true
      - input: ref('exdate', 'int_offers')
        format: csv
        rows: |
          offer_id,symbol,last_cum_date,has_witness
          1,COALINDIA,2020-11-18,true
          2,COALINDIA,2020-11-18,true
      - input: ref('exdate', 'int_adjustments')
        format: csv
        rows: |
          offer_id,multiplier,divisor
          1,1,1
          2,1,1
      - input: ref('exdate', 'int_adjusted_strikes')
        format: csv
        rows: |
          offer_id,strike_price,adjusted_strike_price
          1,125,117.5
          1,127.5,120
          2,125,120
          2,127.5,122.5
      - input: ref('exdate', 'int_symbol_days')
        format: csv
        rows: |
          session_date,symbol,is_by_id,is_by_open_interest,is_session_missing,next_open_options
          2020-11-18,COALINDIA,false,true,false,3
    expect:
      format: csv
      rows: |
        offer_id,pairs,misses,unlisted
        1,2,0,0
        2,2,2,0
