models:
  - name: stg_contracts
    description: One row for each lot, price or listed contract, typed.
