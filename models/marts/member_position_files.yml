models:
  - name: member_position_files
    description: >-
      One row for each line of a member file: the 22 fields of the circulars' Annexure I. The same
      line goes to the trading member's file and to the clearing member's. It is a view of
      adjusted_positions, and stores nothing.
    config:
      meta: {replaces: view}
    data_tests:
      - exdate.unique_key:
          name: member_position_files_key
          arguments:
            columns: [position_date, position_number, file_kind]
    columns:
      - name: position_date
        data_type: date
        description: '{{ doc("exdate_position_date") }}'
      - name: segment_indicator
        data_type: string
        description: '{{ doc("exdate_segment_indicator") }}'
      - name: settlement_type
        data_type: string
        description: '{{ doc("exdate_settlement_type") }}'
      - name: clearing_member
        data_type: string
        description: '{{ doc("exdate_clearing_member") }}'
      - name: member_type
        data_type: string
        description: '{{ doc("exdate_member_type") }}'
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
      - name: symbol
        data_type: string
        description: '{{ doc("exdate_symbol") }}'
      - name: expiry_date
        data_type: date
        description: '{{ doc("exdate_expiry_date") }}'
      - name: strike_price
        data_type: decimal(18,2)
        description: The old strike in EXISTING, the new one in ADJUSTED. 0 for a future.
      - name: option_type
        data_type: string
        description: '{{ doc("exdate_option_type") }}'
      - name: ca_level
        data_type: integer
        description: '{{ doc("exdate_ca_level") }}'
      - name: post_exercise_long_quantity
        data_type: bigint
        description: '{{ doc("exdate_post_exercise_long_quantity") }}'
      - name: post_exercise_long_value
        data_type: decimal(18,2)
        description: '{{ doc("exdate_post_exercise_long_value") }}'
      - name: post_exercise_short_quantity
        data_type: bigint
        description: '{{ doc("exdate_post_exercise_short_quantity") }}'
      - name: post_exercise_short_value
        data_type: decimal(18,2)
        description: '{{ doc("exdate_post_exercise_short_value") }}'
      - name: carry_forward_long_quantity
        data_type: bigint
        description: '{{ doc("exdate_carry_forward_long_quantity") }}'
      - name: carry_forward_long_value
        data_type: decimal(18,2)
        description: The long carry-forward value in ADJUSTED, 0 in EXISTING.
      - name: carry_forward_short_quantity
        data_type: bigint
        description: '{{ doc("exdate_carry_forward_short_quantity") }}'
      - name: carry_forward_short_value
        data_type: decimal(18,2)
        description: The short carry-forward value in ADJUSTED, 0 in EXISTING.
      - name: file_kind
        data_type: string
        description: EXISTING or ADJUSTED.
      - name: position_number
        data_type: bigint
        description: '{{ doc("exdate_position_number") }}'
