models:
  - name: int_lot_changes
    description: One row for each expiry and last day of a lot.
    data_tests:
      - exdate.unique_key:
          name: int_lot_changes_key
          arguments:
            columns: [session_date, symbol, expiry_date]
