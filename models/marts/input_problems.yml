models:
  - name: input_problems
    description: >-
      One row for each problem in the latest build's input. One error stops everything from being
      published.
    data_tests:
      - exdate.unique_key:
          name: input_problems_key
          arguments:
            columns: [severity, source_file, source_line, field, value, code, remedy, symbol,
              position_date, ex_date]
    config:
      meta: {replaces: report}
    columns:
      - name: severity
        data_type: string
        description: '{{ doc("exdate_severity") }}'
      - name: source_file
        data_type: string
        description: '{{ doc("exdate_source_file") }}'
      - name: source_line
        data_type: bigint
        description: '{{ doc("exdate_source_line") }}'
      - name: field
        data_type: string
        description: '{{ doc("exdate_field") }}'
      - name: value
        data_type: string
        description: '{{ doc("exdate_value") }}'
      - name: symbol
        data_type: string
        description: '{{ doc("exdate_symbol") }}'
      - name: position_date
        data_type: date
        description: '{{ doc("exdate_position_date") }}'
      - name: code
        data_type: string
        description: '{{ doc("exdate_code") }}'
      - name: problem
        data_type: string
        description: '{{ doc("exdate_problem") }}'
      - name: remedy
        data_type: string
        description: '{{ doc("exdate_remedy") }}'
      - name: ex_date
        data_type: date
        description: '{{ doc("exdate_ex_date") }}'
