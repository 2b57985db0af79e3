models:
  - name: stg_earlier_listings
    description: >-
      The options that were listed on earlier nights, with the strike that each should have had
      next.
