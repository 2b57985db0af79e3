models:
  - name: run_dates
    description: >-
      One row for each build and each date that it began to publish. A date's latest row names the
      build behind its marts.
    data_tests:
      - exdate.unique_key:
          name: run_dates_key
          arguments:
            columns: [run_id, position_date]
    config:
      meta: {replaces: run}
    columns:
      - name: run_id
        data_type: string
        description: '{{ doc("exdate_run_id") }}'
      - name: run_at
        data_type: string
        description: '{{ doc("exdate_run_at") }}'
      - name: position_date
        data_type: date
        description: '{{ doc("exdate_position_date") }}'
      - name: is_restated
        data_type: boolean
        description: Whether an earlier run had published this date.
      - name: run_number
        data_type: bigint
        description: '{{ doc("exdate_run_number") }}'
