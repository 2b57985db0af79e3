models:
  - name: check_position_dates
    description: Positions dated on a closed day, or unlike the rest of their file.
