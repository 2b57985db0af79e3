desk:
  target: sample
  outputs:
    sample: {type: duckdb, path: warehouse.duckdb, schema: desk}
