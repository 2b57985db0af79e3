models:
  - name: check_next_day_strikes
    description: >-
      Strikes that the exchange lists for the next session, where tonight's actions give others.
