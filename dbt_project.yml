name: exdate
version: &version "0.1.0"
profile: exdate
require-dbt-version: ">=1.11.0"

# dbt shows any package's overview as the front page. A host project must keep its own.
docs-paths: [models, "{{ 'overview' if target.profile_name == 'exdate' else 'macros' }}"]

flags:
  send_anonymous_usage_stats: false

vars:
  exdate_version: *version
  # Raise this when a warehouse would no longer be safe in the hands of an earlier release.
  exdate_format_version: 1

# The prefix keeps a host project's schemas apart from these. On its own, exdate drops it.
models:
  exdate:
    +materialized: table
    +persist_docs: {relation: true}
    staging:
      +schema: exdate_staging
    intermediate:
      +schema: exdate_intermediate
    marts:
      +schema: exdate_marts
      +materialized: exdate_history
      +access: public
      +contract: {enforced: true}
      +persist_docs: {relation: true, columns: true}
    reconcile:
      +schema: exdate_reconcile
      +tags: [reconcile]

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
    +enabled: "{{ target.name == 'sample' }}"
