models:
  - name: check_last_night
    description: >-
      Strikes that the exchange lists tonight, where the last night's run expected others.
