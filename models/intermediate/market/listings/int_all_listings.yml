models:
  - name: int_all_listings
    description: >-
      One row for each stock contract in this input's bhavcopies and masters, and in what earlier
      runs kept.
