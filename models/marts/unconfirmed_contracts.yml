models:
  - name: unconfirmed_contracts
    description: >-
      One row for each listed contract of an action that the exchange's contracts have yet to
      confirm. A later run settles them from the next session's bhavcopy, and takes them out.
    config:
      tags: [history]
      meta: {replaces: market}
    data_tests:
      - exdate.unique_key:
          name: unconfirmed_contracts_key
          arguments:
            columns: [symbol, ex_date, expiry_date, option_type, strike_price]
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
      - name: terms
        data_type: string
        description: '{{ doc("exdate_terms") }}'
      - name: source
        data_type: string
        description: '{{ doc("exdate_source") }}'
      - name: factor
        data_type: decimal(18,6)
        description: '{{ doc("exdate_factor") }}'
      - name: factor_use
        data_type: string
        description: '{{ doc("exdate_factor_use") }}'
      - name: dividend
        data_type: decimal(18,6)
        description: '{{ doc("exdate_dividend") }}'
      - name: instrument_id
        data_type: string
        description: '{{ doc("exdate_instrument_id") }}'
      - name: trading_symbol
        data_type: string
        description: '{{ doc("exdate_trading_symbol") }}'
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
      - name: market_lot
        data_type: bigint
        description: '{{ doc("exdate_market_lot") }}'
      - name: settlement_price
        data_type: decimal(18,2)
        description: The price of the symbol's nearest future on the last cum date.
