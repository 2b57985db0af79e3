# A project that installs exdate, and gives it NSE's files as they come. In this folder:
#
#   dbt deps && dbt build
#   exdate export --project-dir . --out out
name: desk
profile: desk

flags:
  send_anonymous_usage_stats: false

vars:
  downloads: ../first_night
  exdate_positions_model: positions
  exdate_contracts_model: bhavcopy
  exdate_contract_master_model: contract_master
  exdate_corporate_actions_model: corporate_actions

models:
  desk:
    +materialized: table
