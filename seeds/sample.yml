# Sample columns are text, as loaded ones are, so that codes keep their leading zeros.
seeds:
  - name: sample_positions
    description: >-
      The example positions of five NSE Clearing circulars on bonus issues.
    config:
      enabled: "{{ project_name == 'exdate' and target.name == 'sample' }}"
      column_types:
        position_date: string
        clearing_member: string
        trading_member: string
        client_code: string
        instrument: string
        symbol: string
        expiry_date: string
        strike_price: string
        option_type: string
        long_quantity: string
        short_quantity: string
  - name: sample_contracts
    description: >-
      The examples' lots. The circulars print no settlement prices: these are made up.
    config:
      enabled: "{{ project_name == 'exdate' and target.name == 'sample' }}"
      column_types:
        position_date: string
        symbol: string
        expiry_date: string
        market_lot: string
        settlement_price: string
  - name: sample_corporate_actions
    description: The five bonus issues, each with its circular.
    config:
      enabled: "{{ project_name == 'exdate' and target.name == 'sample' }}"
      column_types:
        symbol: string
        ex_date: string
        action: string
        new_shares: string
        held_shares: string
        circular: string
