models:
  - name: corporate_actions
    description: >-
      One row for each symbol and ex-date: the terms, the factor, and what became of the action.
    data_tests:
      - exdate.unique_key:
          name: corporate_actions_key
          arguments:
            columns: [symbol, ex_date]
    columns:
      - name: symbol
        data_type: string
        description: '{{ doc("exdate_symbol") }}'
      - name: ex_date
        data_type: date
        description: '{{ doc("exdate_ex_date") }}'
      - name: last_cum_date
        data_type: date
        description: '{{ doc("exdate_last_cum_date") }}'
      - name: last_cum_date_source
        data_type: string
        description: >-
          `calendar`, or `published` where the input gave the date. Rows of format 1 can also have
          `positions`.
      - name: position_date
        data_type: date
        description: >-
          The last cum date, if the action met open positions. If not it is null, and the row lasts
          only until the next build.
      - name: action
        data_type: string
        description: '{{ doc("exdate_action") }}'
      - name: terms
        data_type: string
        description: >-
          The actions and their terms in words, such as `bonus 1:4`.
      - name: status
        data_type: string
        description: >-
          `adjusted`, `closed`, `ordinary_dividend`, `not_adjusted`, `upcoming`, `no_positions` or
          `positions_on_other_date`.
      - name: status_reason
        data_type: string
        description: The status as a sentence.
      - name: positions
        data_type: bigint
        description: The open positions in the symbol on the last cum date.
      - name: factor
        data_type: decimal(18,6)
        description: '{{ doc("exdate_factor") }}'
      - name: computed_factor
        data_type: decimal(18,6)
        description: The factor that the terms give, rounded to six decimals, half up.
      - name: factor_source
        data_type: string
        description: '{{ doc("exdate_factor_source") }}'
      - name: factor_use
        data_type: string
        description: >-
          What the factor does to prices: `divide` (bonus, split) or `multiply` (rights). Lots go
          the other way.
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
      - name: cum_close
        data_type: decimal(18,2)
        description: '{{ doc("exdate_cum_close") }}'
      - name: dividend
        data_type: decimal(18,6)
        description: '{{ doc("exdate_dividend") }}'
      - name: dividend_deducted
        data_type: decimal(18,6)
        description: '{{ doc("exdate_dividend_deducted") }}'
      - name: dividend_basis
        data_type: string
        description: How the dividend was found to be extraordinary or ordinary.
      - name: circular
        data_type: string
        description: '{{ doc("exdate_circular") }}'
      - name: purpose
        data_type: string
        description: '{{ doc("exdate_purpose") }}'
      - name: source_file
        data_type: string
        description: '{{ doc("exdate_source_file") }}'
      - name: source_line
        data_type: bigint
        description: '{{ doc("exdate_source_line") }}'
      - name: terms_source
        data_type: string
        description: '{{ doc("exdate_terms_source") }}'
      - name: source_page
        data_type: integer
        description: '{{ doc("exdate_source_page") }}'
      - name: confirmed_by
        data_type: string
        description: >-
          The file of next-day contracts whose strikes are as this result gives, if there was one.
      - name: disagreeing_sources
        data_type: string
        description: What each source that was overruled said, and where.
      - name: is_held
        data_type: boolean
        description: Whether the input held an open position in the symbol.
