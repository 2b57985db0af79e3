models:
  - name: position_outcomes
    description: One row for each date, symbol and outcome. It accounts for every position read.
    data_tests:
      - exdate.unique_key:
          name: position_outcomes_key
          arguments:
            columns: [position_date, symbol, outcome]
    columns:
      - name: position_date
        data_type: date
        description: '{{ doc("exdate_position_date") }}'
      - name: symbol
        data_type: string
        description: '{{ doc("exdate_symbol") }}'
      - name: outcome
        data_type: string
        description: >-
          `adjusted`, `closed`, `ordinary_dividend`, `no_action`, `expired`, `nil`, `index`, or
          `unreadable_date` in a symbol with no action.
      - name: positions
        data_type: bigint
        description: '{{ doc("exdate_positions") }}'
