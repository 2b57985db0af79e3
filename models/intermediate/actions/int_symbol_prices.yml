models:
  - name: int_symbol_prices
    description: >-
      One row for each held symbol and date: its nearest future's price, its cash-market close, and
      whether all its contracts end that day.
    data_tests:
      - exdate.unique_key:
          name: int_symbol_prices_key
          arguments:
            columns: [position_date, symbol]
