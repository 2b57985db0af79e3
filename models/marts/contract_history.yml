models:
  - name: contract_history
    description: >-
      One row for each spell in which a contract had terms that later changed. Join a trade on its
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
          The ex-date of the symbol's adjustment before, from which these terms can date. It is null
          if none is on record.
      - name: valid_to
        data_type: date
        description: The last day with these terms, which is the last cum date.
      - name: latest_strike_price
        data_type: decimal(18,2)
        description: >-
          The strike after all later adjustments. It is null if one of them has no row for the
          contract.
      - name: latest_market_lot
        data_type: bigint
        description: The lot after all later adjustments, where it is known.
