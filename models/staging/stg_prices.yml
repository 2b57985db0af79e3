models:
  - name: stg_prices
    description: >-
      Each stock contract that traded or was open on a day, if prices are to be kept, with the first
      of its cells that cannot be read.
    data_tests:
      - exdate.unique_key:
          name: stg_prices_key
          arguments:
            columns: [source_file, source_line, expiry_date]
