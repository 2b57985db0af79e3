models:
  - name: int_bonuses
    description: One row for each bonus, with its factor as an exact fraction.
    data_tests:
      - exdate.unique_key:
          name: int_bonuses_key
          arguments:
            columns: [symbol, ex_date]
