models:
  - name: stg_exchange_contracts
    description: One row for each contract in an ex-date bhavcopy, typed.
    data_tests:
      - exdate.unique_key:
          name: stg_exchange_contracts_key
          arguments:
            columns: [source_file, source_line]
