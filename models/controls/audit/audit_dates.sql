-- Input with an error has no results to speak of, and neither has a preview or a history.
select nights.position_date
from {{ ref('exdate', 'int_nights') }} as nights
cross join {{ ref('exdate', 'stg_run') }} as this_run
where
    this_run.preview_days is null and not this_run.is_history
    and not exists (
        select 1 from {{ ref('exdate', 'int_problems') }} as problems
        where problems.severity = 'error'
    )
