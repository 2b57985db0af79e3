{{ config(materialized='table') }}
{{ exdate.refuse_newer_format() }}

select
    {{ var('exdate_format_version') }} as format_version,
    '{{ invocation_id }}' as run_id,
    '{{ run_started_at.strftime("%Y-%m-%dT%H:%M:%S.%fZ") }}' as run_at
