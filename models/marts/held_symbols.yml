models:
  - name: held_symbols
    description: One row for each night and each symbol with an open position.
    data_tests:
      - exdate.unique_key:
          name: held_symbols_key
          arguments:
            columns: [position_date, symbol]
    columns:
      - name: position_date
        data_type: date
        description: '{{ doc("exdate_position_date") }}'
      - name: symbol
        data_type: string
        description: '{{ doc("exdate_symbol") }}'
