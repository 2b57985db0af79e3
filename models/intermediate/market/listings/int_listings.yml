models:
  - name: int_listings
    description: One row for each stock contract that is listed on a day that this build looks at.
    data_tests:
      - exdate.unique_key:
          name: int_listings_key
          arguments:
            columns: [session_date, symbol, expiry_date, option_type, strike_price, instrument_id]
