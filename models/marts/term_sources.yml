models:
  - name: term_sources
    description: >-
      One row for each term, lot and price on which a date's results rest, with the file and line
      that gave it. A date's terms/ and `exdate explain` cite these. Releases before 0.4.0 kept
      none.
    data_tests:
      - exdate.unique_key:
          name: term_sources_key
          arguments:
            columns: [position_date, symbol, term, expiry_date, strike_price]
    columns:
      - name: position_date
        data_type: date
        description: '{{ doc("exdate_position_date") }}'
      - name: symbol
        data_type: string
        description: '{{ doc("exdate_symbol") }}'
      - name: ex_date
        data_type: date
        description: '{{ doc("exdate_ex_date") }}'
      - name: term
        data_type: string
        description: >-
          A kind of action, such as `bonus`, for its terms. Or `cum_close`, `market_lot`,
          `settlement_price`, or a published `adjusted_market_lot` or `adjusted_strike_price`.
      - name: expiry_date
        data_type: date
        description: The expiry, for a lot or a settlement price.
      - name: strike_price
        data_type: decimal(18,2)
        description: The old strike, for a published new one.
      - name: source_file
        data_type: string
        description: '{{ doc("exdate_source_file") }}'
      - name: source_line
        data_type: bigint
        description: '{{ doc("exdate_source_line") }}'
      - name: source_words
        data_type: string
        description: >-
          A circular's own words, from which its terms were read. Null if the circular was given
          only on an earlier night.
