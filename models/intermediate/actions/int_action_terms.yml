models:
  - name: int_action_terms
    description: One row for each symbol and ex-date, with the terms that its actions share.
    data_tests:
      - exdate.unique_key:
          name: int_action_terms_key
          arguments:
            columns: [symbol, ex_date]
