{{ config(materialized='exdate_view') }}

-- The new quantity is the number of contracts times the new lot, never quantity times the factor.
-- CONCOR, 2500 shares: 2 contracts x 1563 = 3126, not 3125.
with counted as (
    select
        positions.*,
        lots.market_lot,
        lots.adjusted_market_lot,
        lots.lot_source,
        {{ exdate.quotient('positions.long_quantity', 'lots.market_lot') }} as long_contracts,
        {{ exdate.quotient('positions.short_quantity', 'lots.market_lot') }} as short_contracts
    from {{ ref('exdate', 'int_positions_to_adjust') }} as positions
    inner join {{ ref('exdate', 'int_adjusted_lots') }} as lots
        on
            positions.offer_id = lots.offer_id
            and positions.expiry_date = lots.expiry_date
    where positions.fate = 'carried'
)

-- A dividend needs no lot, and leaves the quantity alone.
select
    *,
    coalesce(long_contracts * adjusted_market_lot, long_quantity) as adjusted_long_quantity,
    coalesce(short_contracts * adjusted_market_lot, short_quantity) as adjusted_short_quantity
from counted
