models:
  - name: audit_dates
    description: The dates whose results are audited, and published if they pass.
    data_tests:
      - exdate.unique_key:
          name: audit_dates_key
          arguments:
            columns: [position_date]
  - name: audit_actions
    description: Adjusted or closed positions whose action would not be in corporate_actions.
  - name: audit_keys
    description: Positions, actions and file names that would stand twice in the marts.
  - name: audit_position_figures
    description: Adjusted positions whose contracts, value or side changed.
  - name: audit_totals
    description: >-
      Symbols whose positions read, positions adjusted and lines in member files do not add up.
  - name: int_member_summary
    description: The rows that this build has for the mart member_summary.
    data_tests:
      - exdate.unique_key:
          name: int_member_summary_key
          arguments:
            columns: [position_date, symbol, member_role, member_code]
