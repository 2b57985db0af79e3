exdate:
  target: sample
  outputs:
    sample: &duckdb
      type: duckdb
      path: sample.duckdb
      # One model can run in DuckDB while dbt prepares the next. More would only wait for Python.
      threads: 2
      config_options: &options
        # Analysts' tools lag behind: write a file that DuckDB 1.4 opens.
        storage_compatibility_version: v1.4.0
        memory_limit: "{{ env_var('EXDATE_MEMORY_LIMIT', '660MB') }}"
        # Each thread needs its share of that limit, so raise the two together.
        threads: "{{ env_var('EXDATE_THREADS', '2') }}"
        preserve_insertion_order: false
        autoinstall_known_extensions: false
    prod:
      <<: *duckdb
      # dbt reads `path` as a URL, and cuts it at #. Such a warehouse is attached instead.
      path: >-
        {%- set file = env_var('EXDATE_WAREHOUSE') -%}
        {{ ':memory:' if '#' in file else file }}
      attach: >-
        {%- set file = env_var('EXDATE_WAREHOUSE') -%}
        {{ ([{'path': file, 'alias': file.replace('\\', '/').split('/')[-1].split('.')[0]}]
        if '#' in file else []) | as_native }}
      database: >-
        {%- set name = env_var('EXDATE_WAREHOUSE').replace('\\', '/').split('/')[-1] -%}
        {{ name.lstrip('.').split('.')[0] | as_text }}
      config_options:
        <<: *options
        temp_directory: "{{ env_var('EXDATE_WAREHOUSE') }}.tmp"
