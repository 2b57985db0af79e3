models:
  - name: int_expected_strikes
    description: >-
      One row for each listed option of a held symbol, with the strike that it should have next
      session, and the one that it has if that is known.
