models:
  - name: int_position_results
    description: One row for each adjusted position, with the figures of every rule.
