models:
  - name: check_listed_contracts
    description: Held contracts that the day's bhavcopy does not list.
