-- A row here tells export that the build is whole, so this model comes last.
-- depends_on: {{ ref('exdate', 'adjusted_contracts') }}
-- depends_on: {{ ref('exdate', 'unchanged_contracts') }}
-- depends_on: {{ ref('exdate', 'run_warnings') }}
with state as (
    select * from {{ ref('exdate', 'warehouse_state') }}
),

dates as (
    select
        {{ exdate.sorted_list('cast(run_dates.position_date as string)') }} as dates_published,
        {{ exdate.sorted_list(
            'case when run_dates.is_restated then cast(run_dates.position_date as string) end'
        ) }} as dates_replaced
    from {{ ref('exdate', 'run_dates') }} as run_dates
    inner join state on run_dates.run_id = state.run_id
),

inputs as (
    select
        {{ exdate.sorted_list("files.sha256 || '  ' || files.source_file", 'chr(10)') }}
            as input_hashes
    from {{ ref('exdate', 'run_inputs') }} as files
    inner join state on files.run_id = state.run_id
),

checks as (
    select {{ exdate.sorted_list("check_name || ': ' || description", 'chr(10)') }} as checks_passed
    from {{ ref('exdate', 'check_definitions') }}
)

select
    state.run_id,
    state.run_at,
    '{{ var("exdate_version") }}' as exdate_version,
    '{{ dbt_version }}' as dbt_version,
    {{ exdate.engine_version() }} as engine_version,
    state.format_version,
    inputs.input_hashes,
    dates.dates_published,
    dates.dates_replaced,
    checks.checks_passed,
    exists(
        select 1 from {{ ref('exdate', 'stg_input_files') }} as files
        where files.is_sample
    ) as is_sample
from state
cross join dates
cross join inputs
cross join checks
where {{ exdate.build_has_passed() }}
