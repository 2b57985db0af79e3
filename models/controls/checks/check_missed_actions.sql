with nights as (
    select * from {{ ref('exdate', 'int_nights') }}
    where last_night is not null
),

actions as (
    select * from {{ ref('exdate', 'int_action_results') }}
),

earlier_holdings as (
    {{ exdate.earlier_rows('held_symbols', 'position_date symbol') }}
),

upcoming as (
    {{ exdate.earlier_rows(
        'upcoming_actions', 'position_date symbol ex_date last_cum_date terms may_adjust'
    ) }}
),

-- What was upcoming on the last night still counts, unless tonight's input speaks of it.
forgotten as (
    select upcoming.* from upcoming
    where
        upcoming.may_adjust
        and upcoming.position_date in (select nights.last_night from nights)
        and not exists (
            select 1 from actions
            where
                actions.symbol = upcoming.symbol
                and (actions.ex_date = upcoming.ex_date or (
                    actions.terms = upcoming.terms
                    and {{ exdate.is_within_a_move('actions.ex_date', 'upcoming.ex_date') }}
                ))
        )
),

known as (
    select
        source_file,
        source_line,
        symbol,
        ex_date,
        last_cum_date,
        terms
    from actions
    where effect != 'nothing'
    union all
    select
        null as source_file,
        null as source_line,
        symbol,
        ex_date,
        last_cum_date,
        terms
    from forgotten
),

placed as (
    select
        known.*,
        nights.position_date,
        nights.last_night,
        exists(
            select 1 from earlier_holdings as earlier
            where earlier.symbol = known.symbol and earlier.position_date = nights.last_night
        ) as was_held,
        exists(
            select 1 from {{ ref('exdate', 'int_held_symbols') }} as held
            where
                held.symbol = known.symbol and held.position_date = nights.position_date
                and held.is_open
        ) as is_held,
        known.symbol || ' has ' || known.terms || ' with the last cum date ' || known.last_cum_date
        || '.' as story
    from known
    inner join nights on known.last_cum_date between nights.last_night and nights.position_date
)

select
    {{ exdate.problem(
        'skipped_night', 'last_cum_date',
        detail="story || ' Run the positions of ' || last_cum_date || '.'"
    ) }}
from placed
where last_cum_date > last_night and last_cum_date < position_date and (was_held or is_held)

union all

select
    {{ exdate.problem(
        'late_action', 'last_cum_date', detail="story || ' Run ' || last_cum_date || ' again with it.'"
    ) }}
from placed
where
    last_cum_date = last_night and was_held
    and not exists (
        select 1 from {{ ref('exdate', 'int_settled_actions') }} as earlier
        where earlier.symbol = placed.symbol and earlier.position_date = placed.last_night
    )

union all

select {{ exdate.problem('vanished_action', 'ex_date', detail='story') }}
from placed
where
    last_cum_date = position_date and is_held and source_file is null
    and not exists (
        select 1 from {{ ref('exdate', 'int_claims') }} as claims
        where
            claims.symbol = placed.symbol and claims.ex_date = placed.ex_date
            and not claims.is_remembered and claims.source != 'contracts'
    )
