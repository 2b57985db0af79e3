models:
  - name: int_contracts_claims
    description: >-
      What the exchange's contracts claim by themselves: the terms that they show, a closure, or
      that nothing happens.
