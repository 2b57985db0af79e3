models:
  - name: contract_comparisons
    description: >-
      One row for each contract whose ex-date bhavcopy was given, with the difference if
      there is one.
