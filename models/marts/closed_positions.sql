with positions as (
    select
        positions.position_date,
        positions.symbol,
        positions.ex_date,
        positions.clearing_member,
        positions.trading_member,
        positions.account_type,
        positions.client_code,
        positions.instrument,
        positions.expiry_date,
        positions.strike_price,
        positions.option_type,
        positions.long_quantity,
        positions.short_quantity,
        contracts.settlement_price,
        closures.final_price,
        closures.settlement_method,
        positions.source_file,
        positions.source_line,
        positions.long_quantity - positions.short_quantity as net_quantity,
        case
            when positions.option_type in ('CE', 'CA')
                then greatest(closures.final_price - positions.strike_price, 0)
            when positions.option_type in ('PE', 'PA')
                then greatest(positions.strike_price - closures.final_price, 0)
        end as intrinsic_value
    from {{ ref('exdate', 'int_touched_positions') }} as positions
    inner join {{ ref('exdate', 'int_closures') }} as closures
        on positions.symbol = closures.symbol and positions.ex_date = closures.ex_date
    left join {{ ref('exdate', 'int_held_contracts') }} as contracts
        on
            positions.position_date = contracts.position_date
            and positions.symbol = contracts.symbol
            and positions.expiry_date = contracts.expiry_date
            and positions.instrument = contracts.instrument
            and contracts.instrument = 'FUTSTK'
    where positions.status = 'closed' and {{ exdate.is_published('positions.position_date') }}
),

settled as (
    select
        *,
        case
            when intrinsic_value = 0 then 'lapsed'
            when settlement_method = 'cash' then 'cash_settled'
            else 'delivered'
        end as outcome,
        case when instrument = 'FUTSTK' then final_price else strike_price end as delivery_price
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
        end as delivery_quantity
    from settled
)

select
    position_date,
    symbol,
    ex_date,
    clearing_member,
    trading_member,
    account_type,
    client_code,
    instrument,
    expiry_date,
    strike_price,
    option_type,
    long_quantity,
    short_quantity,
    settlement_price,
    final_price,
    outcome,
    delivery_quantity,
    case when outcome = 'delivered' then delivery_price end as delivery_price,
    {{ exdate.value_of('delivery_quantity', 'delivery_price') }} as delivery_value,
    {{ exdate.value_of('net_quantity', 'coalesce(final_price - settlement_price, 0)') }}
        as final_mark_to_market,
    {{ exdate.value_of(
        'net_quantity', "case when outcome = 'cash_settled' then coalesce(intrinsic_value, 0) else 0 end"
    ) }} as cash_settlement,
    source_file,
    source_line
from delivered
