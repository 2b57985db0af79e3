desk:
  target: dev
  outputs:
    dev: {type: duckdb, path: warehouse.duckdb, schema: desk, threads: 2}
