models:
  - name: warehouse_state
    description: >-
      One row: the format of the warehouse and the latest build begun. That build passed if `runs`
      has its id.
    data_tests:
      - exdate.unique_key:
          name: warehouse_state_key
          arguments:
            columns: [run_id]
    config:
      meta: {replaces: all}
    columns:
      - name: format_version
        data_type: integer
        description: '{{ doc("exdate_format_version") }}'
      - name: run_id
        data_type: string
        description: '{{ doc("exdate_run_id") }}'
      - name: run_at
        data_type: string
        description: '{{ doc("exdate_run_at") }}'
