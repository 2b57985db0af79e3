name: exdate
version: &version "0.2.0"
profile: exdate
require-dbt-version: ">=1.10.23"

# dbt shows any package's overview as the front page. A host project must keep its own.
docs-paths: [models, "{{ 'overview' if target.profile_name == 'exdate' else 'macros' }}"]

flags:
  send_anonymous_usage_stats: false

vars:
  exdate_version: *version
  # Raise this when a warehouse would no longer be safe in the hands of an earlier release.
  exdate_format_version: 2

# macros/schema_names.sql turns these schemas into their real names.
models:
  exdate:
    +materialized: exdate_table
    +pre-hook: "{{ exdate.refuse_to_harm() }}{{ exdate.session_setting() }}"
    staging:
      +schema: exdate_staging
      earlier_runs:
        +materialized: ephemeral
    intermediate:
      +schema: exdate_intermediate
      actions:
        claims:
          +materialized: ephemeral
      checks:
        # As one query, they make a plan that each of Spark's hundreds of tasks must unpack.
        +materialized: "{{ 'exdate_table' if target.type == 'spark' else 'ephemeral' }}"
    gate:
      +schema: exdate_intermediate
    marts:
      +schema: exdate_marts
      +materialized: exdate_history
      +access: public
      +contract: {enforced: true}
    audit:
      +schema: exdate_intermediate
      +materialized: ephemeral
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
    +pre-hook: "{{ exdate.refuse_to_harm() }}"
    reference:
      +schema: exdate_reference
    sample:
      +schema: exdate_sample

unit_tests:
  exdate:
    +enabled: "{{ target.name == 'sample' and target.profile_name == 'exdate' }}"
