models:
  - name: check_symbols
    description: An action's symbol that is nearly a held one.
