models:
  - name: stg_circulars
    description: One row for each action in a circular, typed.
    data_tests:
      - exdate.unique_key:
          name: stg_circulars_key
          arguments:
            columns: [source_file, source_line, item]
