{{ config(materialized='table') }}
{{ exdate.refuse_newer_format() }}

select
    {{ var('exdate_format_version') }} as format_version,
    '{{ invocation_id }}' as run_id,
    {{ exdate.build_started_at() }} as run_at
