with actions as (
    select * from {{ ref('exdate', 'int_action_results') }}
    where not is_none
),

with_action as (
    select
        contracts.position_date,
        contracts.symbol,
        case
            when actions.status = 'ordinary_dividend' then actions.status
            when contracts.fate in ('carried', 'ends') then actions.status
            when contracts.fate in ('expires', 'expires_early') then 'expired'
            else contracts.fate
        end as outcome,
        contracts.positions,
        -- Two ex-dates can share a last cum date only where neither has a position to carry.
        dense_rank() over (
            partition by contracts.position_date, contracts.symbol order by contracts.ex_date
        ) as action_number
    from {{ ref('exdate', 'int_held_contracts') }} as contracts
    inner join actions on contracts.offer_id = actions.offer_id
)

select
    position_date,
    symbol,
    outcome,
    cast(sum(positions) as bigint) as positions
from with_action
where action_number = 1
group by position_date, symbol, outcome

union all

select
    held.position_date,
    held.symbol,
    case when held.position_date is null then 'unreadable_date' else 'no_action' end as outcome,
    held.positions
from {{ ref('exdate', 'int_held_symbols') }} as held
where
    held.positions > 0
    and not exists (
        select 1 from actions
        where actions.symbol = held.symbol and actions.position_date = held.position_date
    )
