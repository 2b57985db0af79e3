models:
  - name: int_action_problems
    description: The faults and warnings on actions, and whether each can stop the run.
