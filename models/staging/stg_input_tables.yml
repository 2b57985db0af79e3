models:
  - name: stg_input_tables
    description: >-
      Each seed, model or table that stands in for input files, with its count of rows.
