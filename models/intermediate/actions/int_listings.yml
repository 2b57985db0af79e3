models:
  - name: int_listings
    description: >-
      One row for each contract that the exchange lists for a session in a held symbol, with its
      strike on the next session where that is known.
