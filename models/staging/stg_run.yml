models:
  - name: stg_run
    description: >-
      One row: this build's id, time and number, and how far a preview looks.
    config:
      post_hook: "{{ exdate.drop_format_1_tables() }}"
    data_tests:
      - exdate.unique_key:
          name: stg_run_key
          arguments:
            columns: [run_id]
