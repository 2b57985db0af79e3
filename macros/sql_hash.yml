macros:
  - name: sql_hash
    description: One SHA-256 for the text of all exdate's models, macros and reference seeds.
  - name: default__sha256
    description: The SHA-256 of a text, in DuckDB.
  - name: spark__sha256
    description: The SHA-256 of a text, in Spark.
