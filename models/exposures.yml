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
  - name: terms_files
    label: terms/
    type: application
    description: >-
      The rows that a date's figures rest on, each with its source. With the EXISTING files, they
      give the ADJUSTED ones again.
    owner: {name: exdate}
    depends_on:
      - ref('exdate', 'corporate_actions')
      - ref('exdate', 'adjusted_contracts')
      - ref('exdate', 'closed_positions')
      - ref('exdate', 'term_sources')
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
      - ref('exdate', 'run_notes')
      - ref('exdate', 'restatements')
  - name: run_result
    label: The result of a run, as JSON
    type: application
    description: What `exdate run --json` prints and `exdate.run` returns, and input_problems.csv.
    owner: {name: exdate}
    depends_on:
      - ref('exdate', 'corporate_actions')
      - ref('exdate', 'input_problems')
      - ref('exdate', 'run_dates')
  - name: superseded_files
    label: superseded/
    type: application
    description: A date's folder as it stood before a run changed it.
    owner: {name: exdate}
    depends_on:
      - ref('exdate', 'restatements')
  - name: client_notices
    label: Notices to clients
    type: application
    description: >-
      A page and a CSV file for each trading member, and on request a page for each client, written
      by `exdate notices`.
    owner: {name: exdate}
    depends_on:
      - ref('exdate', 'corporate_actions')
      - ref('exdate', 'adjusted_positions')
      - ref('exdate', 'closed_positions')
  - name: preview
    label: The preview
    type: dashboard
    description: What the coming actions will do to today's positions, written by `exdate preview`.
    owner: {name: exdate}
    config:
      tags: [preview]
    depends_on:
      - ref('exdate', 'preview_actions')
      - ref('exdate', 'preview_positions')
      - ref('exdate', 'preview_problems')
  - name: history_files
    label: history/
    type: application
    description: The three marts of the market side as CSV files, written by `exdate history`.
    owner: {name: exdate}
    depends_on:
      - ref('exdate', 'adjustments')
      - ref('exdate', 'contract_changes')
      - ref('exdate', 'contract_history')
  - name: differences
    label: differences.csv
    type: application
    description: Where the clearing house or the exchange differs, written by `exdate reconcile`.
    owner: {name: exdate}
    depends_on:
      - ref('exdate', 'position_differences')
      - ref('exdate', 'contract_comparisons')
      - ref('exdate', 'strike_comparisons')
