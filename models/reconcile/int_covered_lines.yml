models:
  - name: int_covered_lines
    description: One row for each of our lines that each of the clearing house's files should hold.
    data_tests:
      - exdate.unique_key:
          name: int_covered_lines_key
          arguments:
            columns: [source_file, position_date, position_number, file_kind]
