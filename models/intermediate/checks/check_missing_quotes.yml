models:
  - name: check_missing_quotes
    description: Lots and futures prices that an action needs and no file gives.
