data_tests:
  - name: input_has_no_errors
    description: Fails on any error in the input, and so keeps every mart as it was.
  - name: results_pass_every_check
    description: Fails on any failed check, and so keeps the build out of `runs` and from export.
