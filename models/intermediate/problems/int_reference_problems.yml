models:
  - name: int_reference_problems
    description: The faults in contracts, published strikes, calendar rows and row counts.
