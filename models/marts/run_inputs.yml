models:
  - name: run_inputs
    description: >-
      One row for each run and input file. Where seeds or your own tables were the input, each of
      them has a row, with its name as `source_file` and no hash.
    data_tests:
      - exdate.unique_key:
          name: run_inputs_key
          arguments:
            columns: [run_id, source_file]
    config:
      meta: {replaces: run}
    columns:
      - name: run_id
        data_type: string
        description: '{{ doc("exdate_run_id") }}'
      - name: source_file
        data_type: string
        description: '{{ doc("exdate_source_file") }}'
      - name: layout
        data_type: string
        description: '{{ doc("exdate_layout") }}'
      - name: rows_read
        data_type: bigint
        description: '{{ doc("exdate_rows_read") }}'
      - name: sha256
        data_type: string
        description: '{{ doc("exdate_sha256") }}'
      - name: note
        data_type: string
        description: '{{ doc("exdate_note") }}'
