models:
  - name: client_summary
    description: >-
      One row for each client and action: the sums of its adjusted positions, and what rounding did
      to them. It is a view of adjusted_positions, and stores nothing. What a merger or demerger
      ended is in closed_positions.
    config:
      meta: {replaces: view}
    data_tests:
      - exdate.unique_key:
          name: client_summary_key
          arguments:
            columns: [position_date, symbol, clearing_member, trading_member, client_code]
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
      - name: client_code
        data_type: string
        description: '{{ doc("exdate_client_code") }}'
      - name: positions
        data_type: bigint
        description: '{{ doc("exdate_positions") }}'
      - name: long_quantity
        data_type: bigint
        description: '{{ doc("exdate_long_quantity") }}'
      - name: short_quantity
        data_type: bigint
        description: '{{ doc("exdate_short_quantity") }}'
      - name: adjusted_long_quantity
        data_type: bigint
        description: '{{ doc("exdate_adjusted_long_quantity") }}'
      - name: adjusted_short_quantity
        data_type: bigint
        description: '{{ doc("exdate_adjusted_short_quantity") }}'
      - name: rounding_residue
        data_type: decimal(28,2)
        description: '{{ doc("exdate_rounding_residue") }}'
      - name: intrinsic_residue
        data_type: decimal(28,2)
        description: '{{ doc("exdate_intrinsic_residue") }}'
      - name: unpriced_options
        data_type: bigint
        description: >-
          The options that intrinsic_residue leaves out, as their expiry's future had no price, or
          as a release before 0.4.0 adjusted them.
