models:
  - name: check_missed_actions
    description: Actions whose night was skipped, or that the list has added late or dropped.
