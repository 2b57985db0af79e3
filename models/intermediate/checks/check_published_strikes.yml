models:
  - name: check_published_strikes
    description: Faults in the user's published strikes.
