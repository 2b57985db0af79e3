models:
  - name: contract_history
    description: >-
      One row for each spell in which a contract had terms that later changed, by an adjustment, a
      rename, a moved expiry or a closure. Join a trade on its
      contract and date to find today's terms.
    config:
      tags: [history]
      meta: {replaces: market}
    data_tests:
      - exdate.unique_key:
          name: contract_history_key
          arguments:
            columns: [symbol, instrument, expiry_date, option_type, strike_price, valid_to]
    columns:
      - name: symbol
        data_type: string
        description: '{{ doc("exdate_symbol") }}'
      - name: instrument
        data_type: string
        description: '{{ doc("exdate_instrument") }}'
      - name: expiry_date
        data_type: date
        description: '{{ doc("exdate_expiry_date") }}'
      - name: option_type
        data_type: string
        description: '{{ doc("exdate_option_type") }}'
      - name: strike_price
        data_type: decimal(18,2)
        description: The strike during this spell. It is 0 for a future.
      - name: market_lot
        data_type: bigint
        description: The lot during this spell.
      - name: valid_from
        data_type: date
        description: >-
          The day of the change before, from which these terms can date. It is null if none is on
          record.
      - name: valid_to
        data_type: date
        description: The last day with these terms. Before an adjustment it is the last cum date.
      - name: latest_strike_price
        data_type: decimal(18,2)
        description: >-
          The strike after all later adjustments. It is null if the contract was closed, is missing
          from one of them, or has an open question ahead of it.
      - name: latest_market_lot
        data_type: bigint
        description: >-
          The shares that one contract of the spell has become. A periodic revision leaves it alone.
      - name: latest_symbol
        data_type: string
        description: The symbol after all later renames.
      - name: latest_expiry_date
        data_type: date
        description: The expiry after the exchange last moved it.
      - name: latest_trading_symbol
        data_type: string
        description: NSE's latest name for the contract, where a file gives names.
      - name: instrument_id
        data_type: string
        description: '{{ doc("exdate_instrument_id") }}'
      - name: is_closed
        data_type: boolean
        description: >-
          Whether a merger or demerger ended the contract. Its latest terms are then null.
      - name: contract_key
        data_type: string
        description: >-
          The same on all days of one contract, and on no other contract's. It may change from run
          to run.
      - name: price_multiplier
        data_type: decimal(20,12)
        description: One over the factors of the contract's later adjustments.
