models:
  - name: member_summary
    description: >-
      One row for each member and action, in each role: the sums of its adjusted positions.
    data_tests:
      - exdate.unique_key:
          name: member_summary_key
          arguments:
            columns: [position_date, symbol, member_role, member_code]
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
      - name: member_role
        data_type: string
        description: >-
          `trading` or `clearing`. Each position counts once under each.
      - name: member_code
        data_type: string
        description: The code of the trading or clearing member.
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
      - name: long_value
        data_type: decimal(28,2)
        description: '{{ doc("exdate_long_value") }}'
      - name: short_value
        data_type: decimal(28,2)
        description: '{{ doc("exdate_short_value") }}'
      - name: carry_forward_long_value
        data_type: decimal(28,2)
        description: '{{ doc("exdate_carry_forward_long_value") }}'
      - name: carry_forward_short_value
        data_type: decimal(28,2)
        description: '{{ doc("exdate_carry_forward_short_value") }}'
      - name: rounding_residue
        data_type: decimal(28,2)
        description: '{{ doc("exdate_rounding_residue") }}'
