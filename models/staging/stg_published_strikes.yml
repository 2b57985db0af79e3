models:
  - name: stg_published_strikes
    description: One row for each published strike that the user gave, typed.
    data_tests:
      - exdate.unique_key:
          name: stg_published_strikes_key
          arguments:
            columns: [source_file, source_line]
