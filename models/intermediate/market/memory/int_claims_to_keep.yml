models:
  - name: int_claims_to_keep
    description: One row for each claim that later runs must know.
    data_tests:
      - exdate.unique_key:
          name: int_claims_to_keep_key
          arguments:
            columns: [symbol, ex_date, voice, source_file, source_line, item, expiry_date,
              strike_price]
