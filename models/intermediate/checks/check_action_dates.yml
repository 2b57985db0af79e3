models:
  - name: check_action_dates
    description: Last cum dates that are unknown, provisional or not those of the positions.
