models:
  - name: check_unplaced_circulars
    description: Adjustment circulars with no sure symbol or ex-date.
