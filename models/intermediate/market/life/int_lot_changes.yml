models:
  - name: int_lot_changes
    description: One row for each expiry and last day of a lot.
