exdate:
  target: sample
  outputs:
    sample: &duckdb
      type: duckdb
      path: sample.duckdb
      threads: 2
      config_options:
        # Analysts' tools lag behind: write a file that DuckDB 1.4 opens.
        storage_compatibility_version: v1.4.0
        memory_limit: "{{ env_var('EXDATE_MEMORY_LIMIT', '1GB') }}"
        preserve_insertion_order: false
    prod:
      <<: *duckdb
      path: "{{ env_var('EXDATE_WAREHOUSE') }}"
