models:
  - name: closed_positions
    description: >-
      One row for each position ended by a merger or demerger: its last mark-to-market and its
      delivery.
    data_tests:
      - exdate.unique_key:
          name: closed_positions_key
          arguments:
            columns: [position_date, symbol, clearing_member, trading_member, client_code,
              account_type, instrument, expiry_date, strike_price,
              option_type]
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
      - name: clearing_member
        data_type: string
        description: '{{ doc("exdate_clearing_member") }}'
      - name: trading_member
        data_type: string
        description: '{{ doc("exdate_trading_member") }}'
      - name: account_type
        data_type: string
        description: '{{ doc("exdate_account_type") }}'
      - name: client_code
        data_type: string
        description: '{{ doc("exdate_client_code") }}'
      - name: instrument
        data_type: string
        description: '{{ doc("exdate_instrument") }}'
      - name: expiry_date
        data_type: date
        description: '{{ doc("exdate_expiry_date") }}'
      - name: strike_price
        data_type: decimal(18,2)
        description: '{{ doc("exdate_strike_price") }}'
      - name: option_type
        data_type: string
        description: '{{ doc("exdate_option_type") }}'
      - name: long_quantity
        data_type: bigint
        description: '{{ doc("exdate_long_quantity") }}'
      - name: short_quantity
        data_type: bigint
        description: '{{ doc("exdate_short_quantity") }}'
      - name: settlement_price
        data_type: decimal(18,2)
        description: '{{ doc("exdate_settlement_price") }}'
      - name: final_price
        data_type: decimal(18,2)
        description: The cash-market close at which every contract ended.
      - name: outcome
        data_type: string
        description: >-
          `delivered`, `cash_settled`, or `lapsed` for an option that is not in the money.
      - name: delivery_quantity
        data_type: bigint
        description: Shares received (above 0) or delivered (below 0).
      - name: delivery_price
        data_type: decimal(18,2)
        description: >-
          The final price for a future, the strike for an option. Null where nothing is delivered.
      - name: delivery_value
        data_type: decimal(18,2)
        description: >-
          Delivery quantity times delivery price: paid when above 0, received when below.
      - name: final_mark_to_market
        data_type: decimal(18,2)
        description: >-
          A future's net quantity times the final price less its settlement price. A gain is above
          0.
      - name: cash_settlement
        data_type: decimal(18,2)
        description: >-
          An in-the-money option's net quantity times its intrinsic value, where settlement was in
          cash. A gain is above 0.
      - name: source_file
        data_type: string
        description: '{{ doc("exdate_source_file") }}'
      - name: source_line
        data_type: bigint
        description: '{{ doc("exdate_source_line") }}'
      - name: average_price
        data_type: decimal(18,4)
        description: '{{ doc("exdate_average_price") }}'
