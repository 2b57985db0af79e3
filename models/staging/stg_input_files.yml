models:
  - name: stg_input_files
    description: One row for each file that the loader met.
    data_tests:
      - exdate.unique_key:
          name: stg_input_files_key
          arguments:
            columns: [source_file]
