models:
  - name: audit_positions_accounted_for
    description: Symbols whose positions read do not add up to those adjusted, closed or set aside.
