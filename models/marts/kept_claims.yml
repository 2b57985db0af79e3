models:
  - name: kept_claims
    description: >-
      What typed rows, circulars and NSE's lists said, each with its file and line. The claims come
      back as input, and the market's marts are made from them anew by every run.
    config:
      tags: [history]
      meta: {replaces: market}
    data_tests:
      - exdate.unique_key:
          name: kept_claims_key
          arguments:
            columns: [symbol, ex_date, voice, source_file, source_line, item, expiry_date,
              strike_price]
    columns:
      - name: source
        data_type: string
        description: '{{ doc("exdate_source") }}'
      - name: source_file
        data_type: string
        description: '{{ doc("exdate_source_file") }}'
      - name: source_line
        data_type: bigint
        description: '{{ doc("exdate_source_line") }}'
      - name: source_page
        data_type: int
        description: '{{ doc("exdate_source_page") }}'
      - name: item
        data_type: int
        description: Numbers the actions of one line.
      - name: voice
        data_type: string
        description: '{{ doc("exdate_voice") }}'
      - name: symbol
        data_type: string
        description: The symbol as the source wrote it.
      - name: ex_date
        data_type: date
        description: '{{ doc("exdate_ex_date") }}'
      - name: last_cum_date
        data_type: date
        description: '{{ doc("exdate_last_cum_date") }}'
      - name: action
        data_type: string
        description: >-
          The kind of action, or `figure` for a published strike or lot, or `rename` for a change of
          symbol.
      - name: terms
        data_type: string
        description: '{{ doc("exdate_terms") }}'
      - name: new_shares
        data_type: decimal(18,6)
        description: '{{ doc("exdate_new_shares") }}'
      - name: held_shares
        data_type: decimal(18,6)
        description: '{{ doc("exdate_held_shares") }}'
      - name: old_face_value
        data_type: decimal(18,6)
        description: '{{ doc("exdate_old_face_value") }}'
      - name: new_face_value
        data_type: decimal(18,6)
        description: '{{ doc("exdate_new_face_value") }}'
      - name: issue_price
        data_type: decimal(18,6)
        description: '{{ doc("exdate_issue_price") }}'
      - name: face_value
        data_type: decimal(18,6)
        description: '{{ doc("exdate_face_value") }}'
      - name: dividend
        data_type: decimal(18,6)
        description: '{{ doc("exdate_dividend") }}'
      - name: is_extraordinary
        data_type: boolean
        description: '{{ doc("exdate_is_extraordinary") }}'
      - name: reference_close
        data_type: decimal(18,2)
        description: '{{ doc("exdate_reference_close") }}'
      - name: announcement_date
        data_type: date
        description: '{{ doc("exdate_announcement_date") }}'
      - name: cum_close
        data_type: decimal(18,2)
        description: '{{ doc("exdate_cum_close") }}'
      - name: published_factor
        data_type: decimal(18,6)
        description: '{{ doc("exdate_published_factor") }}'
      - name: factor_last_digit
        data_type: decimal(18,6)
        description: '{{ doc("exdate_factor_last_digit") }}'
      - name: strike_tick
        data_type: decimal(18,2)
        description: '{{ doc("exdate_strike_tick") }}'
      - name: futures_tick
        data_type: decimal(18,2)
        description: '{{ doc("exdate_futures_tick") }}'
      - name: circular
        data_type: string
        description: '{{ doc("exdate_circular") }}'
      - name: circular_date
        data_type: date
        description: '{{ doc("exdate_circular_date") }}'
      - name: purpose
        data_type: string
        description: '{{ doc("exdate_purpose") }}'
      - name: doubt
        data_type: string
        description: '{{ doc("exdate_doubt") }}'
      - name: recency
        data_type: int
        description: '{{ doc("exdate_recency") }}'
      - name: needs_contracts
        data_type: boolean
        description: '{{ doc("exdate_needs_contracts") }}'
      - name: may_withdraw
        data_type: boolean
        description: '{{ doc("exdate_may_withdraw") }}'
      - name: has_final_figures
        data_type: boolean
        description: '{{ doc("exdate_has_final_figures") }}'
      - name: expiry_date
        data_type: date
        description: The expiry that a figure is for.
      - name: strike_price
        data_type: decimal(18,2)
        description: The old strike that a figure is for.
      - name: adjusted_strike_price
        data_type: decimal(18,2)
        description: A published strike.
      - name: adjusted_market_lot
        data_type: bigint
        description: A published lot.
      - name: new_symbol
        data_type: string
        description: The symbol after a rename.
      - name: night
        data_type: date
        description: The night whose run was given the claim. It is null if a history was.
