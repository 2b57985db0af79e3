models:
  - name: int_claims
    description: >-
      One row for each claim of any source, and whether it is chosen: a typed row before the latest
      circular, and that before NSE's list.
    data_tests:
      - exdate.unique_key:
          name: int_claims_key
          arguments:
            columns: [source, source_file, source_line, item]
