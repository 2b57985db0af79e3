select distinct
    positions.position_date,
    positions.symbol,
    actions.ex_date,
    positions.instrument,
    positions.expiry_date,
    positions.strike_price,
    positions.option_type
from {{ ref('exdate', 'int_positions') }} as positions
inner join {{ ref('exdate', 'int_actions') }} as actions
    on positions.symbol = actions.symbol and positions.position_date = actions.last_cum_date
where
    actions.status in ('ordinary_dividend', 'not_adjusted')
    and positions.standing = 'open'
    and positions.faults = ''
    and {{ exdate.is_published('positions.position_date') }}
