models:
  - name: int_closures
    description: >-
      One row for each merger or demerger: the final price, and how contracts settle.
    data_tests:
      - exdate.unique_key:
          name: int_closures_key
          arguments:
            columns: [symbol, ex_date]
