name: exdate
version: &version "0.4.0"
profile: exdate
require-dbt-version: [">=1.10.23", "<1.13.0"]

# dbt shows any package's overview as the front page. A host project must keep its own.
docs-paths: [models, "{{ 'overview' if target.profile_name == 'exdate' else 'macros' }}"]

flags:
  send_anonymous_usage_stats: false

vars:
  exdate_version: *version
  # Raise this when a warehouse would no longer be safe in the hands of an earlier release.
  exdate_format_version: 4

on-run-start: "{{ exdate.before_build() }}"
on-run-end: "{{ exdate.after_build(results) }}"

# macros/schema_names.sql turns these schemas into their real names.
models:
  exdate:
    +materialized: exdate_table  # macros/working_relations.sql
    +file_format: parquet  # on Spark
    staging:
      +schema: exdate_staging
      stg_contracts: &bulky {+meta: {is_bulky: true}}  # macros/working_relations.sql
      stg_prices: *bulky
    intermediate:
      +schema: exdate_intermediate
      market:
        listings: {int_listings: *bulky, int_lots: *bulky, int_quotes: *bulky}
        overnight: {int_contracts: *bulky, int_successions: *bulky}
      # DuckDB's IMPORT DATABASE makes views in the order of their names, so a view's name must
      # sort after those of the views that it reads.
      rules:
        int_closures: {+alias: rule_1_closures}
        int_adjusted_quantities: {+alias: rule_1_adjusted_quantities}
        int_carry_forward_values: {+alias: rule_2_carry_forward_values}
        int_adjusted_average_prices: {+alias: rule_3_adjusted_average_prices}
    controls:
      +schema: exdate_intermediate
      checks:
        # As one query, they make a plan that each of Spark's hundreds of tasks must unpack.
        +materialized: "{{ 'exdate_table' if target.type == 'spark' else 'ephemeral' }}"
    marts:
      +schema: exdate_marts
      +materialized: exdate_history
      +access: public
      +contract: {enforced: true}
      +persist_docs: {relation: true, columns: true}
    reconcile:
      +schema: exdate_reconcile
      +tags: [reconcile]
    preview:
      +schema: exdate_preview
      +tags: [preview]

seeds:
  exdate:
    +persist_docs: {relation: true}
    +full_refresh: true
    reference:
      +schema: exdate_reference
    sample:
      +schema: exdate_sample

unit_tests:
  exdate:
    +enabled: "{{ target.name == 'sample' and target.profile_name == 'exdate' }}"
