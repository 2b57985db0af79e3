models:
  - name: audit_keys
    description: Positions, actions and file names that stand twice in the marts.
