{{ config(materialized='exdate_view') }}

-- A merger or demerger ends every contract on the last cum date, at the cash-market close. A future
-- takes a last mark-to-market and is delivered, an option in the money is delivered at its strike,
-- and any other lapses.
-- ITC, closing at 481.60: a long 480 call on 1600 shares receives them for 768000.
with positions as (
    select
        positions.*,
        offers.cum_close as final_price,
        methods.settlement_method,
        case when positions.instrument = 'FUTSTK' then expiries.settlement_price end
            as settlement_price,
        positions.long_quantity - positions.short_quantity as net_quantity,
        {{ exdate.in_the_money('positions.strike_price', 'offers.cum_close') }} as intrinsic_value
    from {{ ref('exdate', 'int_positions_to_adjust') }} as positions
    inner join {{ ref('exdate', 'int_offers') }} as offers
        on positions.offer_id = offers.offer_id
    inner join {{ ref('exdate', 'int_expiries_to_adjust') }} as expiries
        on
            positions.offer_id = expiries.offer_id
            and positions.expiry_date = expiries.expiry_date
    inner join {{ ref('exdate', 'settlement_methods') }} as methods
        on offers.last_cum_date between methods.from_date and methods.to_date
    where positions.fate = 'ends'
),

settled as (
    select
        *,
        case
            when intrinsic_value = 0 then 'lapsed'
            when settlement_method = 'cash' then 'cash_settled'
            else 'delivered'
        end as outcome
    from positions
),

delivered as (
    select
        *,
        -- A long future or call receives shares. A long put gives them up.
        case
            when outcome != 'delivered' then 0
            when option_type in ('PE', 'PA') then -net_quantity
            else net_quantity
        end as delivery_quantity,
        case
            when outcome != 'delivered' then null
            when instrument = 'FUTSTK' then final_price
            else strike_price
        end as delivery_price,
        case when outcome = 'cash_settled' then intrinsic_value end as cash_per_share
    from settled
)

select
    *,
    {{ exdate.value_of('delivery_quantity', 'coalesce(delivery_price, 0)') }} as delivery_value,
    {{ exdate.value_of('net_quantity', 'coalesce(final_price - settlement_price, 0)') }}
        as final_mark_to_market,
    {{ exdate.value_of('net_quantity', 'coalesce(cash_per_share, 0)') }} as cash_settlement
from delivered
