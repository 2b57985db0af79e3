models:
  - name: int_held_symbols
    description: One row for each date and symbol in the positions, stored or only counted.
    data_tests:
      - exdate.unique_key:
          name: int_held_symbols_key
          arguments:
            columns: [position_date, symbol]
