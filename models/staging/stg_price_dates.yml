models:
  - name: stg_price_dates
    description: Each spelling of a date among the prices that are to be kept, with its date.
    data_tests:
      - exdate.unique_key:
          name: stg_price_dates_key
          arguments:
            columns: [spelling]
