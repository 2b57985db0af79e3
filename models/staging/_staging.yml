models:
  - name: stg_calendar
    description: One row for each day in the user's calendar or NSE's list of holidays.
    data_tests:
      - exdate.unique_key:
          name: stg_calendar_key
          arguments:
            columns: [source_file, source_line]
  - name: stg_cash_closes
    description: One row for each closing price of an equity series.
    data_tests:
      - exdate.unique_key:
          name: stg_cash_closes_key
          arguments:
            columns: [source_file, source_line]
  - name: stg_circular_figures
    description: One row for each new strike or lot in a circular, typed.
    data_tests:
      - exdate.unique_key:
          name: stg_circular_figures_key
          arguments:
            columns: [source_file, source_line, expiry_date, strike_price, adjusted_market_lot]
  - name: stg_circulars
    description: One row for each action in a circular, typed.
    data_tests:
      - exdate.unique_key:
          name: stg_circulars_key
          arguments:
            columns: [source_file, source_line, item]
  - name: stg_contract_master
    description: >-
      One row for each stock contract of a master, in rupees and dates, with the session that the
      file lists.
    data_tests:
      - exdate.unique_key:
          name: stg_contract_master_key
          arguments:
            columns: [source_file, source_line]
  - name: stg_contracts
    description: One row for each lot, price or listed contract, typed.
    data_tests:
      - exdate.unique_key:
          name: stg_contracts_key
          arguments:
            columns: [source_file, source_line, expiry_date]
  - name: stg_corporate_actions
    description: >-
      One row for each action, typed by the user or read from NSE's list, with each cell also as
      written.
    data_tests:
      - exdate.unique_key:
          name: stg_corporate_actions_key
          arguments:
            columns: [source_file, source_line, item]
  - name: stg_input_files
    description: One row for each file that the loader met.
    data_tests:
      - exdate.unique_key:
          name: stg_input_files_key
          arguments:
            columns: [source_file]
  - name: stg_load_problems
    description: One row for each broken row or reservation that the loader met.
  - name: stg_positions
    description: >-
      One row for each position loaded, typed. A cell that cannot be read is null, and is kept as
      written in `unread_<column>`.
    data_tests:
      - exdate.unique_key:
          name: stg_positions_key
          arguments:
            columns: [source_file, source_line]
  - name: stg_published_strikes
    description: One row for each published strike that the user gave, typed.
    data_tests:
      - exdate.unique_key:
          name: stg_published_strikes_key
          arguments:
            columns: [source_file, source_line]
  - name: stg_symbol_changes
    description: One row for each renamed symbol.
    data_tests:
      - exdate.unique_key:
          name: stg_symbol_changes_key
          arguments:
            columns: [source_file, source_line]
  - name: stg_unloaded_contracts
    description: One row for each contract held in positions that were counted but not stored.
    data_tests:
      - exdate.unique_key:
          name: stg_unloaded_contracts_key
          arguments:
            columns: [source_file, source_line, position_date, symbol, instrument, expiry_date,
              actual_expiry_date, strike_price, option_type]
  - name: stg_unloaded_positions
    description: Counts of the positions that no action could touch, by file, date and symbol.
    data_tests:
      - exdate.unique_key:
          name: stg_unloaded_positions_key
          arguments:
            columns: [source_file, position_date, symbol]
