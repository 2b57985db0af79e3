sources:
  - name: earlier_runs
    description: >-
      The marts as earlier runs left them, before this build changes any. Models read them
      through the macro earlier_rows. The kept claims and listings come back as input, so a figure
      can rest on them. The other marts are read only to check this build against earlier ones, and
      once to upgrade a warehouse of format 3.
    # For the lineage. The macro earlier_rows finds each mart under its real schema.
    schema: marts
    tables:
      - name: run_dates
        description: Each date that a build began to publish.
      - name: runs
        description: Each build that passed.
      - name: corporate_actions
        description: The actions that met positions.
      - name: adjusted_positions
        description: The positions that were adjusted.
      - name: closed_positions
        description: The positions that were closed.
      - name: held_symbols
        description: The symbols held on each night.
      - name: upcoming_actions
        description: The actions that were upcoming on each night.
      - name: kept_claims
        description: What sources said of actions.
      - name: kept_listings
        description: What the exchange listed.
      - name: adjustments
        description: The adjustments of listed contracts.
      - name: contract_changes
        description: The listed contracts that they changed or ended.
      - name: unconfirmed_contracts
        description: The contracts of actions that the exchange had yet to confirm.
      - name: listed_contracts
        description: The options listed on each night.
