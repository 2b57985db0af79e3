with actions as (
    select * from {{ ref('exdate', 'int_action_results') }}
    where not is_none
),

held as (
    select
        held.*,
        nights.is_session,
        sum(held.positions) over (partition by held.position_date) as positions_of_date,
        (
            select min(holdings.source_line) from {{ ref('exdate', 'int_holdings') }} as holdings
            where
                holdings.position_date = held.position_date and holdings.symbol = held.symbol
                and holdings.source_file = held.source_file
        ) as source_line
    from {{ ref('exdate', 'int_held_symbols') }} as held
    inner join {{ ref('exdate', 'int_nights') }} as nights
        on held.position_date = nights.position_date
),

-- A date on which an action takes these positions, or says that it cannot, is no stray one.
unexplained as (
    select
        held.*,
        actions.ex_date,
        actions.last_cum_date,
        row_number() over (partition by held.position_date order by held.symbol) as symbol_number,
        max(held.positions_of_date) over (partition by held.source_file) as most_in_file,
        exists(
            select 1 from actions as own
            where
                own.symbol = held.symbol
                and (own.position_date = held.position_date or (
                    own.status = 'positions_on_other_date' and held.is_session
                    and own.other_position_date = held.position_date
                ))
        ) as is_explained
    from held
    left join actions
        on
            held.symbol = actions.symbol and held.is_open and actions.effect != 'nothing'
            and held.position_date > actions.last_cum_date and held.position_date < actions.ex_date
)

select
    {{ exdate.problem(
        'stray_position_date', 'position_date',
        detail="'The last cum date for the ex-date ' || ex_date || ' is ' || last_cum_date || '.'"
    ) }}
from unexplained
where not is_session and ex_date is not null

union all

select
    {{ exdate.problem(
        'positions_on_closed_day', 'position_date',
        detail="'Rows dated ' || position_date || ': ' || positions_of_date || '.'"
    ) }}
from unexplained
where not is_session and not is_explained and ex_date is null and symbol_number <= 5

union all

select
    {{ exdate.problem(
        'rare_position_date', 'position_date',
        detail="'Rows dated ' || position_date || ': ' || positions_of_date || '.'"
    ) }}
from unexplained
where
    is_session and not is_explained and 10 * positions_of_date <= most_in_file
    and symbol_number <= 5
