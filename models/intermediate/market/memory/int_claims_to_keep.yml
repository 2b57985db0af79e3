models:
  - name: int_claims_to_keep
    description: One row for each claim that later runs must know.
