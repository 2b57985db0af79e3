models:
  - name: check_quotes
    description: Lots and prices that are disputed, undated or unlikely.
