models:
  - name: check_action_dates
    description: >-
      Last cum dates that are unknown, provisional or not those of the positions.
  - name: check_action_fields
    description: Cells of a typed action that cannot be read or do not belong.
  - name: check_action_terms
    description: >-
      Terms that give no factor, another than the published one, or one that rests on a guess.
  - name: check_adjusted_contracts
    description: New strikes, lots and prices that vanish, collide or differ from published ones.
  - name: check_bhavcopies
    description: Bhavcopies that are missing from a history, are cut short, or differ on one day.
  - name: check_history
    description: >-
      What a history published on no source's word, could not place, or has otherwise than a night.
  - name: check_circulars
    description: Circulars that give no terms, or no sure symbol or ex-date.
  - name: check_conflicting_actions
    description: The same action on two dates, and sources that differ on one date.
  - name: check_contract_names
    description: Names of contracts that the day's bhavcopy does not have.
  - name: check_held_contracts
    description: >-
      Held contracts that the day's bhavcopy does not list, or that an action does not carry.
  - name: check_input_files
    description: What the loader found, rows that went missing, and files of another market or day.
  - name: check_input_tables
    description: >-
      Your own tables and seeds: columns that are missing or misspelt, and seeds that dbt did not load
      as they are written.
  - name: check_last_night
    description: >-
      Strikes that the exchange lists tonight, where the last night's run expected others.
  - name: check_market_rows
    description: >-
      Cells that cannot be read in lots, prices and listed contracts that an action needs, in the
      calendar and in the list of renamed symbols.
  - name: check_missed_actions
    description: Actions whose night was skipped, or that the list has added late or dropped.
  - name: check_missing_quotes
    description: Lots and futures prices that an action needs and no file gives.
  - name: check_next_session
    description: Strikes that move and contracts that end otherwise than the known actions say.
  - name: check_open_questions
    description: Actions that no source settles, each with the download or the row that would.
  - name: check_position_dates
    description: Positions dated on a closed day, or unlike the rest of their file.
  - name: check_position_fields
    description: Cells of a position that cannot be read, where an action touches the row.
  - name: check_position_quantities
    description: Positions that stand twice, are not whole lots, or are too large.
  - name: check_prices
    description: Cells that cannot be read in the rows whose prices are to be kept.
  - name: check_quotes
    description: Lots and prices that are disputed, undated or unlikely.
  - name: check_restatement
    description: Members who lose positions when a date is run again.
  - name: check_sources_of_actions
    description: A night with no file of actions, or with a list that is too old.
  - name: check_symbols
    description: An action's symbol that is nearly a held one.
  - name: check_typed_rows
    description: The user's own actions and strikes that double or contradict each other.
