{{ config(schema='reports') }}

select
    adjusted_strike_price,
    adjusted_long_quantity,
    carry_forward_long_value,
    {{ round_lot() }} as macro_used
from {{ ref('exdate', 'adjusted_positions') }}
