-- A row here tells export that the build is whole, so this model comes last.
{% for mart in [
    'warehouse_state', 'input_problems', 'check_failures', 'corporate_actions', 'closed_positions',
    'position_outcomes', 'member_summary', 'member_position_files',
    'adjusted_contracts', 'unchanged_contracts',
    'held_symbols', 'listed_contracts', 'upcoming_actions', 'run_inputs', 'run_warnings', 'run_notes',
    'term_sources', 'client_summary',
    'adjustments', 'contract_changes', 'contract_prices', 'unconfirmed_contracts'
] %}
-- depends_on: {{ ref('exdate', mart) }}
{% endfor %}

with passed as (
    {{ exdate.passed_run() }}
),

dates as (
    select
        {{ exdate.sorted_list('cast(position_date as string)') }} as dates_published,
        {{ exdate.sorted_list('case when is_restated then cast(position_date as string) end') }}
            as dates_replaced
    from {{ ref('exdate', 'int_published_dates') }}
),

inputs as (
    select
        {{ exdate.sorted_list("sha256 || '  ' || source_file", 'chr(10)') }} as input_hashes,
        coalesce(bool_or(is_sample), false) as is_sample
    from {{ ref('exdate', 'stg_input_files') }}
),

checks as (
    select {{ exdate.sorted_list("check_name || ': ' || description", 'chr(10)') }} as checks_passed
    from {{ ref('exdate', 'check_definitions') }}
)

select
    passed.run_id,
    passed.run_at,
    passed.run_number,
    '{{ var("exdate_version") }}' as exdate_version,
    '{{ dbt_version }}' as dbt_version,
    {{ exdate.engine_version() }} as engine_version,
    {{ var('exdate_format_version') }} as format_version,
    inputs.input_hashes,
    dates.dates_published,
    dates.dates_replaced,
    checks.checks_passed,
    {{ exdate.sql_hash() }} as sql_hash,
    inputs.is_sample or {{ exdate.reads_sample() }} as is_sample
from passed
cross join dates
cross join inputs
cross join checks
