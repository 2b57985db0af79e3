macros:
  - name: inputs_from_tables
    description: The inputs that this build takes from a seed, a model or a table of the user's.
