select
    latest_date as position_date,
    symbol,
    ex_date,
    last_cum_date,
    terms,
    effect != 'nothing' as may_adjust
from {{ ref('exdate', 'int_action_results') }}
where status = 'upcoming' and is_held and {{ exdate.is_published('latest_date') }}
