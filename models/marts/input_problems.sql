{{ config(materialized='table') }}

{% set columns = ['source_file', 'source_line', 'symbol', 'position_date', 'can_stop_run'] %}

with faulty_rows as (
    {% for subject in ['action', 'position', 'contract', 'reference'] %}
        select
            {{ columns | join(', ') }},
            faults
        from {{ ref('exdate', 'int_' ~ subject ~ '_problems') }}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

problems as (
    {{ exdate.one_row_per_fault('faulty_rows', columns) }}

    union distinct

    select
        source_file,
        source_line,
        null as symbol,
        null as position_date,
        can_stop_run,
        code,
        field,
        value,
        detail
    from {{ ref('exdate', 'stg_load_problems') }}
)

select
    case when problems.can_stop_run then coalesce(kinds.severity, 'error') else 'warning' end
        as severity,
    problems.source_file,
    problems.source_line,
    problems.field,
    problems.value,
    problems.symbol,
    problems.position_date,
    problems.code,
    kinds.problem,
    concat_ws(
        case when instr(problems.detail, chr(10)) > 0 then chr(10) else ' ' end,
        kinds.remedy,
        problems.detail
    ) as remedy
from problems
left join {{ ref('exdate', 'problem_types') }} as kinds on problems.code = kinds.code
