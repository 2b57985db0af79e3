models:
  - name: stg_earlier_attempts
    description: Each earlier build with each date that it began to publish, and whether it passed.
