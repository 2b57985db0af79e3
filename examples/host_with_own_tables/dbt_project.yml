# A project that installs exdate. Its names clash with exdate's on purpose.
name: desk
profile: desk

flags:
  send_anonymous_usage_stats: false

vars:
  exdate_schema: books
  exdate_positions_table: open_positions
  exdate_contracts_table: prices
  exdate_corporate_actions_model: corporate_actions

models:
  desk:
    +materialized: table
