models:
  - name: stg_earlier_actions
    description: The actions that met positions in earlier runs.
