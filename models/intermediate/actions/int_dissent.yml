models:
  - name: int_dissent
    description: >-
      One row for each claim that was not chosen and says something else than those that were.
