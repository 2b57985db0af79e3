models:
  - name: preview_positions
    description: >-
      One row for each position that those actions will touch, with the columns of
      adjusted_positions.
    data_tests:
      - exdate.unique_key:
          name: preview_positions_key
          arguments:
            columns: [position_number]
