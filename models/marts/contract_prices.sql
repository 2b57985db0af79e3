{% set listed = 'trade_date, symbol, instrument, expiry_date, strike_price, option_type, market_lot,
    open_price, high_price, low_price, close_price, settlement_price, traded_contracts, open_interest' %}

-- A view, so that old days are in today's terms as soon as a later action is known. An option takes
-- the factors of its own life, as its strike did. A future takes every later factor and dividend of
-- its company, so that one expiry's prices join up with the next's.
with placed as (
    select
        prices.*,
        spells.contract_key as spells_key,
        spells.market_lot as spells_lot,
        spells.latest_market_lot,
        spells.price_multiplier as own_multiplier,
        later.price_deduction,
        -- A contract that was withdrawn before its symbol's next change has no latest terms.
        case when later.valid_to < prices.expiry_date then later.valid_to end as lost_on,
        case
            when spells.symbol is not null then spells.latest_symbol
            else coalesce(later.latest_symbol, prices.symbol)
        end as latest_symbol,
        case
            when spells.symbol is not null then spells.latest_strike_price
            when coalesce(later.valid_to >= prices.expiry_date, true) then prices.strike_price
        end as latest_strike_price,
        cast(case
            when later.has_open_question then null
            when later.symbol is null then 1
            when prices.instrument = 'FUTSTK' then later.price_multiplier
            when spells.symbol is null and later.valid_to >= prices.expiry_date then 1
            else coalesce(spells.price_multiplier, later.price_multiplier)
        end as decimal(20, 12)) as multiplier
    from {{ exdate.name_in_view(ref('exdate', 'listed_prices')) }} as prices
    left join {{ exdate.name_in_view(ref('exdate', 'price_adjustments')) }} as later
        on
            prices.symbol = later.symbol
            and prices.trade_date between later.valid_from and later.valid_to
    left join {{ exdate.name_in_view(ref('exdate', 'contract_history')) }} as spells
        on
            prices.symbol = spells.symbol and prices.expiry_date = spells.expiry_date
            and prices.option_type = spells.option_type
            and prices.strike_price = spells.strike_price
            and prices.trade_date between coalesce(
                spells.valid_from, date '1900-01-01'
            ) and spells.valid_to
)

select
    {{ listed }},
    coalesce(
        spells_key,
        {{ exdate.contract_key('symbol', 'expiry_date', 'strike_price', 'option_type', 'lost_on') }}
    ) as contract_key,
    latest_symbol,
    latest_strike_price,
    {% for price in ['open', 'high', 'low', 'close', 'settlement'] %}
        -- A price of 0 says that there was no trade.
        case
            when multiplier is null then null
            when
                {{ price }}_price = 0
                or (multiplier = 1 and (instrument = 'OPTSTK' or price_deduction is null))
                then cast({{ price }}_price as decimal(18, 4))
            else cast(round(
                {{ price }}_price * multiplier
                - case when instrument = 'FUTSTK' then price_deduction else 0 end,
                4
            ) as decimal(18, 4))
        end as adjusted_{{ price }}_price,
    {% endfor %}
    -- The shares grow with the lot. With no lot, or after the expiry, they grow by the factor.
    case
        when multiplier is null then null
        when multiplier = 1 and coalesce(spells_lot = latest_market_lot, true) then open_interest
        when spells_lot + latest_market_lot is not null
            then cast({{ exdate.nearest(
                exdate.wide_integer('own_multiplier * 1000000000000') ~ ' * open_interest * latest_market_lot',
                exdate.wide_integer('multiplier * 1000000000000') ~ ' * spells_lot'
            ) }} as bigint)
        else cast({{ exdate.nearest(
            exdate.wide_integer('open_interest') ~ ' * 1000000000000',
            exdate.wide_integer('multiplier * 1000000000000')
        ) }} as bigint)
    end as adjusted_open_interest
from placed
