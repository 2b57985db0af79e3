models:
  - name: check_uncarried_contracts
    description: Held contracts that an action does not carry forward.
