models:
  - name: stg_positions
    description: >-
      One row for each position loaded, typed. A cell that cannot be read is null, and is kept as
      written in `unread_<column>`.
    data_tests:
      - exdate.unique_key:
          name: stg_positions_key
          arguments:
            columns: [source_file, source_line]
