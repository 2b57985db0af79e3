{{ config(materialized='view') }}

select
    positions.*,
    actions.ex_date,
    actions.status
from {{ ref('exdate', 'int_positions') }} as positions
inner join {{ ref('exdate', 'int_actions') }} as actions
    on
        positions.symbol = actions.symbol
        and positions.position_date = actions.last_cum_date
where
    actions.is_touching
    -- A contract that expires that night is not carried, but it is among those a merger ends.
    and (positions.standing = 'open' or (positions.standing = 'expiring' and actions.is_closure))
