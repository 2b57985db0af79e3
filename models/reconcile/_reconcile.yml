models:
  - name: contract_comparisons
    description: >-
      One row for each contract whose ex-date bhavcopy was given, with the difference if there is
      one.
    data_tests:
      - exdate.unique_key:
          name: contract_comparisons_key
          arguments:
            columns: [position_date, symbol, instrument, expiry_date, strike_price, option_type,
              source_file, source_line]
  - name: int_covered_lines
    description: One row for each of our lines that each of the clearing house's files should hold.
    data_tests:
      - exdate.unique_key:
          name: int_covered_lines_key
          arguments:
            columns: [source_file, position_date, position_number, file_kind]
  - name: position_differences
    description: >-
      One row for each difference between our member files and the clearing house's: missing, extra,
      differs or unreadable.
    data_tests:
      - exdate.unique_key:
          name: position_differences_key
          arguments:
            columns: [source_file, source_line, file_kind, position_date, symbol, clearing_member,
              trading_member, client_code, account_type, instrument, expiry_date, strike_price,
              option_type, field]
  - name: stg_clearing_positions
    description: One row for each line of the clearing house's member files, typed.
    data_tests:
      - exdate.unique_key:
          name: stg_clearing_positions_key
          arguments:
            columns: [source_file, source_line]
  - name: stg_exchange_contracts
    description: One row for each contract in an ex-date bhavcopy, typed.
    data_tests:
      - exdate.unique_key:
          name: stg_exchange_contracts_key
          arguments:
            columns: [source_file, source_line]
  - name: strike_comparisons
    description: >-
      One row for each option that the last night's record and the bhavcopy both list, with the
      strike expected and the strike listed.
    data_tests:
      - exdate.unique_key:
          name: strike_comparisons_key
          arguments:
            columns: [source_file, source_line]
