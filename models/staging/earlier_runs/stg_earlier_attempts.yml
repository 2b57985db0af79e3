models:
  - name: stg_earlier_attempts
    description: Each earlier build with each date that it began to publish, and whether it passed.
    data_tests:
      - exdate.unique_key:
          name: stg_earlier_attempts_key
          arguments:
            columns: [run_id, position_date]
