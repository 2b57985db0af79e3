models:
  - name: int_claims
    description: One row for each claim of any source, and whether it is chosen.
    data_tests:
      - exdate.unique_key:
          name: int_claims_key
          arguments:
            columns: [source, source_file, source_line, item]
