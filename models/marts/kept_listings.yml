models:
  - name: kept_listings
    description: >-
      The contracts that the exchange listed, as far as later runs need them: every future, and the
      options around a change, around a claim and beside a day that is missing. They come back as
      input.
    config:
      tags: [history]
      meta: {replaces: keys, keys: [session_date]}
    data_tests:
      - exdate.unique_key:
          name: kept_listings_key
          arguments:
            columns: [session_date, symbol, expiry_date, option_type, strike_price, instrument_id]
    columns:
      - name: source_file
        data_type: string
        description: '{{ doc("exdate_source_file") }}'
      - name: source_line
        data_type: bigint
        description: '{{ doc("exdate_source_line") }}'
      - name: origin
        data_type: string
        description: >-
          Where the row is from: a `bhavcopy`, a `master`, `positions`, or a `record` that format 3
          stored.
      - name: session_date
        data_type: date
        description: The session for which the contract was listed.
      - name: symbol
        data_type: string
        description: '{{ doc("exdate_symbol") }}'
      - name: instrument
        data_type: string
        description: '{{ doc("exdate_instrument") }}'
      - name: expiry_date
        data_type: date
        description: '{{ doc("exdate_expiry_date") }}'
      - name: actual_expiry_date
        data_type: date
        description: '{{ doc("exdate_actual_expiry_date") }}'
      - name: strike_price
        data_type: decimal(18,2)
        description: '{{ doc("exdate_strike_price") }}'
      - name: option_type
        data_type: string
        description: '{{ doc("exdate_option_type") }}'
      - name: instrument_id
        data_type: string
        description: '{{ doc("exdate_instrument_id") }}'
      - name: trading_symbol
        data_type: string
        description: '{{ doc("exdate_trading_symbol") }}'
      - name: market_lot
        data_type: bigint
        description: '{{ doc("exdate_market_lot") }}'
      - name: settlement_price
        data_type: decimal(18,2)
        description: The contract's settlement price.
      - name: open_interest
        data_type: bigint
        description: The shares that were open after the close.
      - name: traded_contracts
        data_type: bigint
        description: How many contracts were traded.
      - name: low_price
        data_type: decimal(18,2)
        description: A future's lowest trade, where the file states no lot.
      - name: high_price
        data_type: decimal(18,2)
        description: A future's highest trade, where the file states no lot.
      - name: turnover_lakhs
        data_type: decimal(18,2)
        description: A future's turnover, where the bhavcopy states no lot.
      - name: are_options_left_out
        data_type: boolean
        description: Whether the symbol had options on that day that are not kept.
      - name: adjusted_market_lot
        data_type: bigint
        description: A new lot that the user gave for the expiry.
      - name: cash_close
        data_type: decimal(18,2)
        description: The share's close in the cash market.
      - name: previous_session
        data_type: date
        description: The session before, by the calendar of that run.
      - name: shows_change
        data_type: boolean
        description: >-
          Whether the day is one of two between which contracts changed. Such rows come back on
          every run, and the others when a day beside them is given.
