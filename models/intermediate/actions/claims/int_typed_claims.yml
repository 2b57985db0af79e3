models:
  - name: int_typed_claims
    description: What the user's own rows claim.
