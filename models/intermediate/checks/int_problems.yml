models:
  - name: int_problems
    description: One row for each problem that any check found, with its severity and remedy.
