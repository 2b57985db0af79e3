data_tests:
  - name: input_has_no_errors
    description: Fails on any error in the input, and so keeps every mart as it was.
  - name: input_has_no_warnings
    description: Warns of any warning about the input. Under the var exdate_strict it fails.
  - name: results_pass_every_check
    description: Fails on any failed check, which has kept the gate closed.
