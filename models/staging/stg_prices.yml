models:
  - name: stg_prices
    description: Each stock contract that traded or was open on a day, if prices are to be kept.
