with counts as (
    select
        offer_id,
        cast(sum(positions) as bigint) as positions
    from {{ ref('exdate', 'int_held_contracts') }}
    where fate in ('carried', 'ends')
    group by offer_id
),

held as (
    select * from {{ ref('exdate', 'int_held_symbols') }}
),

tonight as (
    select max(latest_date) as latest_date from {{ ref('exdate', 'int_nights') }}
),

week_before as (
    select
        actions.offer_id,
        max(held.position_date) as other_position_date
    from {{ ref('exdate', 'int_actions') }} as actions
    inner join held
        on
            actions.symbol = held.symbol
            and held.position_date between actions.ex_date - 7 and actions.ex_date
    where
        held.is_open
        -- Contracts that had all expired by then were not there to be adjusted.
        and coalesce(held.last_day > actions.last_cum_date or actions.has_closure, true)
        -- Positions of the ex-date itself suggest that the last cum date was typed as the ex-date.
        and (held.position_date < actions.ex_date or actions.source = 'typed')
    group by actions.offer_id
),

joined as (
    select
        actions.*,
        tonight.latest_date,
        nights.position_date,
        this_run.is_history,
        case when actions.stated_cum_date is null then 'calendar' else 'published' end
            as last_cum_date_source,
        coalesce(counts.positions, 0) as positions,
        coalesce(held.unloaded_positions, 0) as unloaded_positions,
        actions.symbol in (
            select any_day.symbol from held as any_day
            where any_day.is_open and any_day.symbol is not null
        ) as is_held,
        this_run.is_history and (cum.is_in_input or ex.is_in_input) is true
        and actions.offer_id in (
            select expiries.offer_id from {{ ref('exdate', 'int_expiries_to_adjust') }} as expiries
            where expiries.fate in ('carried', 'ends')
        ) as is_in_history,
        coalesce(events.effect != 'unknown', false) as is_settled_for_the_market,
        case when held.symbol is null then week_before.other_position_date end
            as other_position_date
    from {{ ref('exdate', 'int_actions') }} as actions
    cross join tonight
    cross join {{ ref('exdate', 'stg_run') }} as this_run
    left join
        {{ ref('exdate', 'int_nights') }} as nights
        on actions.contracts_date = nights.position_date
    left join counts on actions.offer_id = counts.offer_id
    left join held on actions.symbol = held.symbol and actions.contracts_date = held.position_date
    left join week_before on actions.offer_id = week_before.offer_id
    left join {{ ref('exdate', 'int_listed_days') }} as cum
        on actions.symbol = cum.symbol and actions.last_cum_date = cum.session_date
    left join {{ ref('exdate', 'int_listed_days') }} as ex
        on actions.symbol = ex.symbol and actions.ex_date = ex.session_date
    left join {{ ref('exdate', 'int_events') }} as events
        on actions.symbol = events.symbol and actions.last_cum_date = events.last_cum_date
)

select
    *,
    case
        when is_none then 'not_adjusted'
        when positions = 0 and last_cum_date > latest_date then 'upcoming'
        when positions = 0 and other_position_date is not null then 'positions_on_other_date'
        when positions = 0 then 'no_positions'
        when effect = 'unknown' then 'refused'
        when effect = 'closes' then 'closed'
        when effect = 'adjusts' then 'adjusted'
        else 'ordinary_dividend'
    end as status,
    positions > 0 and effect != 'nothing' as is_touching,
    -- Whether a doubt about it is worth telling: on a night if it is held, in history if listed.
    positions > 0 or is_in_history as matters,
    effect = 'unknown' and (positions > 0 or (is_in_history and not is_settled_for_the_market))
        as is_open_question,
    case
        when dividend is null then null
        when decided_by = 'stated' and source = 'circular' then 'a circular adjusts for it'
        when decided_by = 'stated' and is_extraordinary then 'marked extraordinary'
        when decided_by = 'stated' then 'marked not extraordinary'
        when decided_by = 'reference close'
            then
                'measured against ' || threshold_percent || '% of the reference close '
                || reference_close
        when decided_by = 'contracts' and dividend_comes_off then 'the exchange moved the strikes'
        when decided_by = 'contracts' then 'the exchange left the strikes alone'
        when futures_price is null then 'no futures price to measure it against'
        else
            'measured against half of ' || threshold_percent || '% of the futures price '
            || futures_price
    end as dividend_basis
from joined
-- What an earlier run kept is this one's business only on the days that it was given.
where not is_remembered or position_date is not null or is_in_history
