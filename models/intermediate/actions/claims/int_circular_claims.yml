models:
  - name: int_circular_claims
    description: >-
      What the circulars claim. All but the latest on a symbol and ex-date are marked as revised.
