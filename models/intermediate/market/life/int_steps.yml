models:
  - name: int_steps
    description: One row for each contract and night on which its terms changed, or may have.
    data_tests:
      - exdate.unique_key:
          name: int_steps_key
          arguments:
            columns: [step_id]
