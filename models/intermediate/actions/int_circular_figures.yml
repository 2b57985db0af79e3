models:
  - name: int_circular_figures
    description: >-
      The strikes and lots of the circulars that count, with the action that each belongs to.
