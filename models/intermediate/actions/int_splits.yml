models:
  - name: int_splits
    description: One row for each split or consolidation, with its factor as an exact fraction.
    data_tests:
      - exdate.unique_key:
          name: int_splits_key
          arguments:
            columns: [symbol, ex_date]
