models:
  - name: stg_contracts
    description: One row for each stated lot or price, typed, with its faults.
    data_tests:
      - exdate.unique_key:
          name: stg_contracts_key
          arguments:
            columns: [source_file, source_line, expiry_date]
