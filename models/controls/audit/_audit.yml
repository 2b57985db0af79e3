models:
  - name: audit_keys
    description: Positions, actions and file names that stand twice in the marts.
  - name: audit_position_figures
    description: Adjusted positions whose contracts, value or side changed.
  - name: audit_totals
    description: >-
      Symbols whose positions read, positions adjusted and lines in member files do not add up.
