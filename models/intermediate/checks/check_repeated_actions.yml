models:
  - name: check_repeated_actions
    description: The same action on two dates.
