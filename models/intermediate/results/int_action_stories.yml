models:
  - name: int_action_stories
    description: Each action's result, with its status and any dissent in words.
