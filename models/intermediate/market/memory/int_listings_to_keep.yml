models:
  - name: int_listings_to_keep
    description: >-
      One row for each listing that later runs must know, on the days that this input touched.
