models:
  - name: stg_earlier_holdings
    description: The symbols that were held on earlier nights.
