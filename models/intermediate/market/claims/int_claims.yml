models:
  - name: int_claims
    description: One row for each claim of an action, from any source or from the contracts.
    data_tests:
      - exdate.unique_key:
          name: int_claims_key
          arguments:
            columns: [symbol, ex_date, voice, source_file, source_line, item]
