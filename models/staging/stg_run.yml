models:
  - name: stg_run
    description: >-
      One row: this build's id, time and number, how far a preview looks, and whether it is
      `exdate history`.
    data_tests:
      - exdate.unique_key:
          name: stg_run_key
          arguments:
            columns: [run_id]
