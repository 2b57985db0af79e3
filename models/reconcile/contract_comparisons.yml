models:
  - name: contract_comparisons
    description: >-
      One row for each adjusted contract whose ex-date bhavcopy was given, with the difference if
      there is one.
