models:
  - name: stg_circular_figures
    description: One row for each new strike or lot in a circular, typed.
