models:
  - name: int_given_claims
    description: >-
      One row for each claim and published figure in this input, in the same columns for every
      source.
