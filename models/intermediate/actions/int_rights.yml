models:
  - name: int_rights
    description: One row for each rights issue, with its factor as an exact fraction.
    data_tests:
      - exdate.unique_key:
          name: int_rights_key
          arguments:
            columns: [symbol, ex_date]
