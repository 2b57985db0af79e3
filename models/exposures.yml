exposures:
  - name: member_files
    label: EXISTING and ADJUSTED member files
    type: application
    description: >-
      A pair of CSV files for each symbol and member, written by `exdate export`. They hold the
      22 fields of `member_position_files` and nothing else.
    owner: {name: exdate}
    depends_on:
      - ref('exdate', 'member_position_files')
  - name: daily_report
    label: report.html
    type: dashboard
    description: One page for each last cum date, for the desk.
    owner: {name: exdate}
    depends_on:
      - ref('exdate', 'corporate_actions')
      - ref('exdate', 'adjusted_contracts')
      - ref('exdate', 'adjusted_positions')
      - ref('exdate', 'closed_positions')
      - ref('exdate', 'member_summary')
      - ref('exdate', 'position_outcomes')
      - ref('exdate', 'runs')
      - ref('exdate', 'run_inputs')
      - ref('exdate', 'run_warnings')
