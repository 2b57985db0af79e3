models:
  - name: int_rows_to_type
    description: The terms that only the contracts show, each as the row that a user would type.
    data_tests:
      - exdate.unique_key:
          name: int_rows_to_type_key
          arguments:
            columns: [symbol, last_cum_date]
