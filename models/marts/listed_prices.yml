models:
  - name: listed_prices
    description: >-
      One row for each stock contract that traded or was open on a day, as the bhavcopy listed it.
      contract_prices has the same rows, with today's terms beside them.
    config:
      tags: [history]
      meta: {replaces: keys, keys: [trade_date, symbol]}
    data_tests:
      - exdate.unique_key:
          name: listed_prices_key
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
