models:
  - name: check_reference_rows
    description: Faults in the calendar and the list of renamed symbols.
