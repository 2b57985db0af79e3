models:
  - name: int_next_strikes
    description: >-
      One row for each strike and type that the exchange lists for an expiry on a session.
