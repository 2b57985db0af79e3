models:
  - name: int_list_claims
    description: What NSE's lists claim, with each action once.
