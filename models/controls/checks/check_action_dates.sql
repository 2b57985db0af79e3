with actions as (
    select
        actions.*,
        calendar.provisional_date,
        calendar.is_near_provisional,
        calendar.is_known_year,
        calendar.session_before,
        count(*) over (partition by actions.symbol, actions.last_cum_date) as ex_dates_on_cum_date,
        actions.last_cum_date_source = 'calendar' and actions.effect != 'nothing' as needs_calendar
    from {{ ref('exdate', 'int_action_results') }} as actions
    inner join {{ ref('exdate', 'int_calendar') }} as calendar on actions.ex_date = calendar.day
    where not actions.is_none and (actions.is_held or actions.positions > 0)
)

select {{ exdate.problem('no_session', 'ex_date') }} from actions
where last_cum_date is null

union all

select {{ exdate.problem('shared_last_cum_date', 'ex_date') }} from actions
where positions > 0 and ex_dates_on_cum_date > 1

union all

select {{ exdate.problem('rows_not_loaded', 'symbol') }} from actions
where unloaded_positions > 0

union all

select
    {{ exdate.problem(
        'positions_on_other_date', 'ex_date',
        detail="'The positions are dated ' || other_position_date || ', but the last cum date is ' || last_cum_date || '.'"
    ) }}
from actions
where
    status = 'positions_on_other_date' and (source = 'typed' or effect != 'nothing')
    -- check_missed_actions judges a last cum date that an earlier run has covered.
    and last_cum_date not in (
        select attempts.position_date from {{ ref('exdate', 'stg_earlier_attempts') }} as attempts
        where attempts.has_passed and attempts.position_date is not null
    )

union all

select
    {{ exdate.problem(
        'provisional_calendar', 'ex_date',
        detail="'The last cum date is taken as ' || last_cum_date || ', which rests on ' || provisional_date || '.'"
    ) }}
from actions
where needs_calendar and positions > 0 and provisional_date is not null

union all

-- If the next session turns out to be a holiday, tonight is the last cum date.
select
    {{ exdate.problem(
        code_from="case when is_known_year then 'provisional_calendar' else 'outside_calendar' end",
        field='ex_date',
        detail="'If ' || last_cum_date || ' is a holiday, the positions of ' || latest_date || ' must be adjusted.'"
    ) }}
from actions
where
    needs_calendar and status = 'upcoming' and session_before = latest_date
    and (is_near_provisional or not is_known_year)

union all

select {{ exdate.problem('outside_calendar', 'ex_date', at_most="'note'") }} from actions
where needs_calendar and positions > 0 and not is_known_year
