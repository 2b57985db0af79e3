models:
  - name: int_contract_problems
    description: The faults and warnings on the lots, prices and new strikes of held contracts.
