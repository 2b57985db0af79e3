data_tests:
  - name: input_has_no_errors
    description: Fails on any error in the input, and so keeps every mart as it was.
  - name: results_pass_every_check
    description: Fails on any failed check, which has kept the gate closed.
