-- A preview publishes nothing, so only an error that leaves its input in doubt can stop it.
select distinct
    case
        when problems.severity = 'error' and problems.symbol is not null then 'warning'
        else problems.severity
    end as severity,
    problems.source_file,
    problems.source_line,
    problems.field,
    problems.value,
    problems.symbol,
    problems.position_date,
    problems.code,
    problems.problem,
    problems.remedy
from {{ ref('exdate', 'int_problems') }} as problems
cross join {{ ref('exdate', 'stg_run') }} as this_run
where
    this_run.preview_days is not null
    and problems.code not in ('member_lost_positions', 'would_erase_results')
    -- An error in a coming action is that action's open question.
    and not exists (
        select 1 from {{ ref('exdate', 'preview_actions') }} as actions
        where
            problems.severity = 'error' and actions.symbol = problems.symbol
            and actions.ex_date = coalesce(problems.ex_date, actions.ex_date)
    )
