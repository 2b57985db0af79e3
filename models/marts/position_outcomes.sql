with actions as (
    -- Two ex-dates can share a last cum date only where neither has a position to carry.
    select
        symbol,
        last_cum_date,
        min(status) as status,
        bool_or(is_closure) as is_closure
    from {{ ref('exdate', 'int_actions') }}
    where not is_none
    group by symbol, last_cum_date
)

select
    counts.position_date,
    counts.symbol,
    case
        when counts.position_date is null then 'unreadable_date'
        when actions.status is null then 'no_action'
        when actions.status = 'ordinary_dividend' then 'ordinary_dividend'
        when counts.standing = 'open' then actions.status
        when counts.standing = 'expiring' and actions.is_closure then actions.status
        when counts.standing = 'expiring' then 'expired'
        else counts.standing
    end as outcome,
    cast(sum(counts.positions) as bigint) as positions
from {{ ref('exdate', 'int_position_counts') }} as counts
left join actions
    on counts.symbol = actions.symbol and counts.position_date = actions.last_cum_date
where counts.position_date is null or {{ exdate.is_published('counts.position_date') }}
group by all
