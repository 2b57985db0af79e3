models:
  - name: runs
    description: >-
      One row for each build that passed every check: when, with which versions and inputs, and for
      which dates.
    data_tests:
      - exdate.unique_key:
          name: runs_key
          arguments:
            columns: [run_id]
    config:
      meta: {replaces: run}
    columns:
      - name: run_id
        data_type: string
        description: '{{ doc("exdate_run_id") }}'
      - name: run_at
        data_type: string
        description: '{{ doc("exdate_run_at") }}'
      - name: exdate_version
        data_type: string
        description: The version of exdate.
      - name: dbt_version
        data_type: string
        description: The version of dbt-core.
      - name: engine_version
        data_type: string
        description: The SQL engine and its version.
      - name: format_version
        data_type: integer
        description: '{{ doc("exdate_format_version") }}'
      - name: input_hashes
        data_type: string
        description: >-
          A line for each input file: its SHA-256 and its name.
      - name: dates_published
        data_type: string
        description: The position dates that the run published, comma-separated.
      - name: dates_replaced
        data_type: string
        description: Those of them that an earlier run had published.
      - name: checks_passed
        data_type: string
        description: A line for each check that the run passed.
      - name: is_sample
        data_type: boolean
        description: '{{ doc("exdate_is_sample") }}'
      - name: run_number
        data_type: bigint
        description: '{{ doc("exdate_run_number") }}'
      - name: sql_hash
        data_type: string
        description: >-
          Identifies the SQL that ran: a SHA-256 over exdate's models, macros and reference seeds.
