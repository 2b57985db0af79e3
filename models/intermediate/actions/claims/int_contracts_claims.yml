models:
  - name: int_contracts_claims
    description: >-
      What the exchange's contracts for an ex-date claim: that a symbol's strikes moved, or stayed.
