select
    contracts.position_date,
    contracts.symbol,
    contracts.ex_date,
    contracts.instrument,
    contracts.expiry_date,
    contracts.strike_price,
    contracts.option_type
from {{ ref('exdate', 'int_held_contracts') }} as contracts
inner join
    {{ ref('exdate', 'int_action_results') }} as actions
    on contracts.offer_id = actions.offer_id
where
    actions.status in ('ordinary_dividend', 'not_adjusted')
    and contracts.fate = 'carried'
    and contracts.instrument in ('FUTSTK', 'OPTSTK')
    and contracts.option_type in ('FF', 'CE', 'PE', 'CA', 'PA')
    and contracts.expiry_date is not null
    and contracts.strike_price is not null
    and {{ exdate.is_published('contracts.position_date') }}
