models:
  - name: audit_position_figures
    description: Adjusted positions whose contracts, value or side changed.
