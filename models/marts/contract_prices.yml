models:
  - name: contract_prices
    description: >-
      One row for each stock contract that traded or was open on a day, as listed and in today's
      terms. `exdate history --prices` fills it. The adjusted figures are null before an open
      question on the symbol, and for a contract or future that a merger or demerger cut off.
    config:
      tags: [history]
      meta: {replaces: view}
    data_tests:
      - exdate.unique_key:
          name: contract_prices_key
          arguments:
            columns: [trade_date, symbol, expiry_date, option_type, strike_price]
    columns:
      - name: trade_date
        data_type: date
        description: The session.
      - name: symbol
        data_type: string
        description: The symbol on that day.
      - name: instrument
        data_type: string
        description: '{{ doc("exdate_instrument") }}'
      - name: expiry_date
        data_type: date
        description: The expiry as it was listed on that day.
      - name: strike_price
        data_type: decimal(18,2)
        description: The strike on that day. It is 0 for a future.
      - name: option_type
        data_type: string
        description: '{{ doc("exdate_option_type") }}'
      - name: market_lot
        data_type: bigint
        description: The lot on that day. It is null where an older bhavcopy allows no single lot.
      - name: open_price
        data_type: decimal(18,2)
        description: The first trade. It is 0 on a day with no trade, as are the high and the low.
      - name: high_price
        data_type: decimal(18,2)
        description: The highest trade.
      - name: low_price
        data_type: decimal(18,2)
        description: The lowest trade.
      - name: close_price
        data_type: decimal(18,2)
        description: The close. On a day with no trade it is an earlier day's.
      - name: settlement_price
        data_type: decimal(18,2)
        description: >-
          The exchange's settlement price. For an option on the day that it ends, NSE puts the
          share's close here.
      - name: traded_contracts
        data_type: bigint
        description: How many contracts were traded.
      - name: open_interest
        data_type: bigint
        description: The shares that were open after the close.
      - name: contract_key
        data_type: string
        description: >-
          The same on all days of one contract, and on no other contract's. It may change from run
          to run.
      - name: latest_symbol
        data_type: string
        description: The company's symbol today.
      - name: latest_strike_price
        data_type: decimal(18,2)
        description: >-
          The contract's strike after all its adjustments. It is null if the contract was closed, or
          was lost sight of.
      - name: adjusted_open_price
        data_type: decimal(18,4)
        description: >-
          The open price, divided by each later factor. A later extraordinary dividend comes off a
          future's.
      - name: adjusted_high_price
        data_type: decimal(18,4)
        description: >-
          The high price, divided by each later factor. A later extraordinary dividend comes off a
          future's.
      - name: adjusted_low_price
        data_type: decimal(18,4)
        description: >-
          The low price, divided by each later factor. A later extraordinary dividend comes off a
          future's.
      - name: adjusted_close_price
        data_type: decimal(18,4)
        description: >-
          The close price, divided by each later factor. A later extraordinary dividend comes off a
          future's.
      - name: adjusted_settlement_price
        data_type: decimal(18,4)
        description: >-
          The settlement price, divided by each later factor. A later extraordinary dividend comes
          off a future's.
      - name: adjusted_open_interest
        data_type: bigint
        description: The open interest in today's shares.
