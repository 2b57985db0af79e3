models:
  - name: stg_earlier_upcoming
    description: The actions that were upcoming on earlier nights.
