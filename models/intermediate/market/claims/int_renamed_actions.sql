{{ config(materialized='ephemeral') }}

-- NSE's list shows an old action under today's symbol. This finds the symbol of its own time.
with seen as (
    select
        session_date,
        symbol
    from {{ ref('exdate', 'int_listed_days') }}
    union distinct
    select
        position_date as session_date,
        symbol
    from {{ ref('exdate', 'stg_contracts') }}
    where not is_listing and other_market is null and position_date is not null
),

other_names as (
    select
        seen.session_date,
        seen.symbol,
        renames.later_symbol as other_name
    from seen
    inner join {{ ref('exdate', 'int_renames') }} as renames
        on
            seen.symbol = renames.old_symbol
            and seen.session_date between renames.valid_from and renames.change_date - 1
    union all
    -- A list saved shortly before a change still has the old name.
    select
        seen.session_date,
        seen.symbol,
        renames.old_symbol as other_name
    from seen
    inner join {{ ref('exdate', 'int_renames') }} as renames
        on
            seen.symbol = renames.later_symbol and renames.is_next
            and renames.change_date between seen.session_date - 90 and seen.session_date
)

select
    actions.symbol as listed_symbol,
    actions.ex_date,
    -- The name of the eve, or else of the nearest day after it.
    min_by(other_names.symbol, case
        when other_names.session_date < actions.ex_date
            then {{ exdate.days_between('other_names.session_date', 'actions.ex_date') }}
        else 100 + {{ exdate.days_between('actions.ex_date', 'other_names.session_date') }}
    end) as symbol
from {{ ref('exdate', 'int_claimed_days') }} as actions
inner join other_names
    on
        actions.symbol = other_names.other_name
        and other_names.session_date between actions.ex_date - 60 and actions.ex_date + 30
-- Contracts under the action's own symbol on its eve come first.
where
    not exists (
        select 1 from seen
        where
            seen.symbol = actions.symbol
            and seen.session_date between actions.ex_date - 7 and actions.ex_date - 1
            and (
                seen.session_date >= other_names.session_date
                or other_names.session_date >= actions.ex_date
            )
    )
group by actions.symbol, actions.ex_date
