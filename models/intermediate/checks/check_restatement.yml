models:
  - name: check_restatement
    description: Members who lose positions when a date is run again.
