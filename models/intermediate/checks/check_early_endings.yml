models:
  - name: check_early_endings
    description: Held symbols whose contracts all end early with no action to say why.
