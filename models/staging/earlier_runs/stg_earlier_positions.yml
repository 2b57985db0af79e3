models:
  - name: stg_earlier_positions
    description: The positions that earlier runs adjusted or closed.
