models:
  - name: stg_unloaded_contracts
    description: One row for each contract held in positions that were counted but not stored.
