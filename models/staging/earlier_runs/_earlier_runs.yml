models:
  - name: stg_kept_claims
    description: The claims that earlier runs kept.
    data_tests:
      - exdate.unique_key:
          name: stg_kept_claims_key
          arguments:
            columns: [symbol, ex_date, voice, source_file, source_line, item, expiry_date,
              strike_price]
  - name: stg_kept_listings
    description: The listings that earlier runs kept.
  - name: stg_format_3_claims
    description: Claims for the results that format 3 stored. Only the run that upgrades reads any.
  - name: stg_format_3_listings
    description: Listings for the results that format 3 stored. Only the run that upgrades reads any.
