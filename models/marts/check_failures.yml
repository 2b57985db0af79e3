models:
  - name: check_failures
    description: >-
      One row for each failure of a check on the results of the latest build. Empty when all is
      well.
    config:
      meta: {replaces: report}
    data_tests:
      - exdate.unique_key:
          name: check_failures_key
          arguments:
            columns: [check_name, position_date, symbol, subject]
    columns:
      - name: check_name
        data_type: string
        description: >-
          The check: a key of the seed `check_definitions`.
      - name: position_date
        data_type: date
        description: '{{ doc("exdate_position_date") }}'
      - name: symbol
        data_type: string
        description: '{{ doc("exdate_symbol") }}'
      - name: subject
        data_type: string
        description: What failed it.
