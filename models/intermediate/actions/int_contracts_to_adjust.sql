-- What becomes of each held contract in a symbol that has an action.
with held as (
    select
        holdings.*,
        actions.ex_date,
        case
            when holdings.standing in ('nil', 'index', 'expired') then holdings.standing
            when coalesce(holdings.actual_expiry_date, holdings.expiry_date) < actions.last_cum_date
                then 'expires'
            -- A contract that expires that night is among those that a merger ends.
            when actions.has_closure then 'ends'
            when coalesce(holdings.actual_expiry_date, holdings.expiry_date) = actions.last_cum_date
                then 'expires'
            -- IOC's bonus went ex on expiry day, 2022-06-30, and June expired a day early.
            when
                actions.takes_factor and holdings.actual_expiry_date is null
                and holdings.expiry_date = actions.ex_date
                then 'expires_early'
            else 'carried'
        end as fate
    from {{ ref('exdate', 'int_holdings') }} as holdings
    inner join {{ ref('exdate', 'int_actions') }} as actions
        on holdings.symbol = actions.symbol and holdings.position_date = actions.position_date
    where holdings.positions > 0
)

select
    position_date,
    symbol,
    ex_date,
    instrument,
    expiry_date,
    strike_price,
    option_type,
    fate,
    min(source_file) as source_file,
    min_by(source_line, (source_file, source_line)) as source_line,
    cast(sum(positions) as bigint) as positions
from held
group by all
