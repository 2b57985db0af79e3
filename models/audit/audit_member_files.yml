models:
  - name: audit_member_files
    description: Symbols whose file lines do not add up to their adjusted positions.
