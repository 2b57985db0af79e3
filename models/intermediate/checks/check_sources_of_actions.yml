models:
  - name: check_sources_of_actions
    description: A night with no file of actions, or with a list that is too old.
