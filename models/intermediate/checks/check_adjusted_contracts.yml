models:
  - name: check_adjusted_contracts
    description: New strikes, lots and prices that vanish, collide or differ from published ones.
