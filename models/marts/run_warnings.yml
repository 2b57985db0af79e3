models:
  - name: run_warnings
    description: One row for each warning of each run.
    config:
      meta: {replaces: run}
    data_tests:
      - exdate.unique_key:
          name: run_warnings_key
          arguments:
            columns: [run_id, source_file, source_line, field, value, symbol, position_date, code,
              remedy]
          # An earlier release could record one problem twice, and that must not stop a build.
          config: {severity: warn}
    columns:
      - name: run_id
        data_type: string
        description: '{{ doc("exdate_run_id") }}'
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
