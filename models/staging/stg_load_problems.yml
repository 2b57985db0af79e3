models:
  - name: stg_load_problems
    description: One row for each broken row or reservation that the loader met.
