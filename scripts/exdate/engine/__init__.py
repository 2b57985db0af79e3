"""dbt and the warehouse, on DuckDB or Spark."""
