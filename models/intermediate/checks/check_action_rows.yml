models:
  - name: check_action_rows
    description: Typed rows of one ex-date that double or contradict each other.
