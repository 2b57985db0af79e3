with sized as (
    select
        positions.*,
        -- With two lots in dispute, blaming every quantity would bury the one real fault.
        case when not expiries.is_lot_disputed then expiries.market_lot end as lot,
        greatest(positions.long_quantity, positions.short_quantity) as quantity,
        cast(greatest(positions.long_quantity, positions.short_quantity) as decimal(19, 0))
        * greatest(expiries.settlement_price, positions.strike_price) as worth
    from {{ ref('exdate', 'int_positions_to_adjust') }} as positions
    inner join {{ ref('exdate', 'int_expiries_to_adjust') }} as expiries
        on
            positions.symbol = expiries.symbol
            and positions.ex_date = expiries.ex_date
            and positions.expiry_date = expiries.expiry_date
    inner join {{ ref('exdate', 'int_action_results') }} as actions
        on positions.symbol = actions.symbol and positions.ex_date = actions.ex_date
    where actions.is_touching
),

odd as (
    select * from sized
    where long_quantity % lot != 0 or short_quantity % lot != 0 or worth >= 1000000000000000
)

{% for side in ['long_quantity', 'short_quantity'] %}
    select {{ exdate.problem('not_whole_lots', side, detail="'The lot is ' || lot || '.'") }}
    from odd
    where {{ side }} % lot != 0
    union all
{% endfor %}
select {{ exdate.problem('position_too_large', 'quantity') }}
from odd
where worth >= 1000000000000000
