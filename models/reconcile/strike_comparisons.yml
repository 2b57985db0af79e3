models:
  - name: strike_comparisons
    description: >-
      One row for each option that the last night's record and the bhavcopy both list, with the
      strike expected and the strike listed.
