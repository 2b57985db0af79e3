models:
  - name: check_input_tables
    description: >-
      Your own tables and seeds: columns that are missing or misspelt, and seeds that dbt did not load
      as they are written.
