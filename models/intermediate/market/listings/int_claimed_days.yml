models:
  - name: int_claimed_days
    description: One row for each symbol, ex-date and kind of action that any source names.
