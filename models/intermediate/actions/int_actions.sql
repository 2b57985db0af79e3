with refusals as (
    select distinct
        symbol,
        ex_date
    from {{ ref('exdate', 'int_action_faults') }}
),

judged as (
    select
        actions.*,
        dates.last_cum_date,
        dates.last_cum_date_source,
        dates.position_date,
        dates.other_position_date,
        dates.is_in_calendar,
        dates.positions,
        case
            when actions.is_none then 'not_adjusted'
            when dates.other_position_date is not null then 'positions_on_other_date'
            when dates.positions = 0 then 'no_positions'
            when refusals.symbol is not null then 'refused'
            when actions.is_closure then 'closed'
            when actions.takes_factor or actions.dividend_deducted > 0 then 'adjusted'
            else 'ordinary_dividend'
        end as status
    from {{ ref('exdate', 'int_combined_actions') }} as actions
    inner join {{ ref('exdate', 'int_action_dates') }} as dates
        on actions.symbol = dates.symbol and actions.ex_date = dates.ex_date
    left join refusals on actions.symbol = refusals.symbol and actions.ex_date = refusals.ex_date
)

select
    *,
    status in ('adjusted', 'closed', 'refused') as is_touching,
    case status
        when 'not_adjusted' then 'Nothing on this date calls for an adjustment.'
        when 'positions_on_other_date'
            then
                'The positions are dated ' || other_position_date
                || ', but the last cum date is ' || last_cum_date || '.'
        when 'no_positions'
            then
                'The input has no position to carry past the last cum date, '
                || last_cum_date
                || '.'
        when 'refused' then 'See input_problems.'
        when 'closed'
            then
                'The positions ended on ' || last_cum_date || ' at ' || cum_close
                || '. Nothing is carried forward, so there are no member files.'
        when 'adjusted' then 'The positions of ' || last_cum_date || ' were adjusted.'
        else 'The dividend is ordinary (' || dividend_basis || '), so nothing changes.'
    end as status_reason
from judged
