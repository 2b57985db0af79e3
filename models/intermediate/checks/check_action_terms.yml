models:
  - name: check_action_terms
    description: Terms that give no factor, or another than the published one.
