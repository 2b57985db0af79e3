models:
  - name: contract_changes
    description: >-
      One row for each listed future or option that an adjustment changed or ended, held or not.
    config:
      tags: [history]
      meta: {replaces: market}
    data_tests:
      - exdate.unique_key:
          name: contract_changes_key
          arguments:
            columns: [symbol, ex_date, instrument, expiry_date, option_type, strike_price]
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
      - name: instrument
        data_type: string
        description: '{{ doc("exdate_instrument") }}'
      - name: expiry_date
        data_type: date
        description: '{{ doc("exdate_expiry_date") }}'
      - name: option_type
        data_type: string
        description: '{{ doc("exdate_option_type") }}'
      - name: instrument_id
        data_type: string
        description: '{{ doc("exdate_instrument_id") }}'
      - name: strike_price
        data_type: decimal(18,2)
        description: '{{ doc("exdate_strike_price") }}'
      - name: adjusted_strike_price
        data_type: decimal(18,2)
        description: The new strike. It is 0 for a future, and null for a contract that was closed.
      - name: market_lot
        data_type: bigint
        description: The old lot. It is null where no file gave it or allows only one.
      - name: adjusted_market_lot
        data_type: bigint
        description: >-
          The new lot. It is null for a contract that was closed, or where no file gave a lot.
      - name: trading_symbol
        data_type: string
        description: '{{ doc("exdate_trading_symbol") }}'
      - name: adjusted_trading_symbol
        data_type: string
        description: NSE's name for the contract from the ex-date on.
      - name: outcome
        data_type: string
        description: Whether the contract was `adjusted` or `closed`.
      - name: is_confirmed
        data_type: boolean
        description: >-
          Whether the exchange's own contracts bore the action out, and had this contract among
          them. If not, the figures follow from the terms.
