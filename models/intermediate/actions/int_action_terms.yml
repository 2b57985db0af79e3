models:
  - name: int_action_terms
    description: The chosen claims of each symbol and ex-date, side by side in one row.
