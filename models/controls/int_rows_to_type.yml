models:
  - name: int_rows_to_type
    description: The terms that only the contracts show, each as the row that a user would type.
