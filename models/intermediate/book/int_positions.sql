{{ config(materialized='exdate_view') }}

{% set contract = ['instrument', 'symbol', 'expiry_date', 'strike_price', 'option_type'] %}
{% set as_read = 'source_file, position_date, clearing_member, member_type, trading_member,
    account_type, client_code, trading_symbol, actual_expiry_date, market_lot, settlement_price,
    ca_level, decimal_mark, is_net, unread_position_date, unread_expiry_date,
    unread_actual_expiry_date, unread_strike_price, unread_net_quantity, unread_long_quantity,
    unread_short_quantity, unread_market_lot, unread_settlement_price, unread_average_price,
    unread_long_value, unread_short_value' %}

with from_brokers as (
    select
        {% for field in contract %}
            names.{{ field }} as listed_{{ field }},
        {% endfor %}
        positions.*
    from {{ ref('exdate', 'stg_positions') }} as positions
    left join {{ ref('exdate', 'int_contract_names') }} as names
        on
            positions.position_date = names.position_date
            and positions.trading_symbol = names.trading_symbol and names.contracts = 1
    where positions.trading_symbol is not null or positions.product is not null
),

looked_up as (
    select
        {{ as_read }}, source_line, long_quantity, short_quantity, average_price, side, product,
        case when listed_instrument = 'FUTSTK' then 'G' else settlement_type end
            as settlement_type,
        -- What is not among the day's stock contracts is counted under its own name.
        case
            when trading_symbol is null then instrument else coalesce(listed_instrument, 'OTHER')
        end
            as instrument,
        coalesce(symbol, listed_symbol, trading_symbol) as symbol,
        {% for field in contract[2:] %}
            case when trading_symbol is null then {{ field }} else listed_{{ field }} end
                as {{ field }},
        {% endfor %}
        long_quantity - short_quantity as net_quantity
    from from_brokers
),

-- Rows that differ only in product are one position. The same product twice stays doubled.
numbered as (
    select
        *,
        case when product is null or net_quantity is null then source_line else -row_number() over (
            partition by {{ as_read }}, {{ contract | join(', ') }}, product, side
            order by source_line
        ) end as copy_number
    from looked_up
),

netted as (
    select
        {{ as_read }}, {{ contract | join(', ') }}, settlement_type,
        min(source_line) as source_line,
        min(side) as side,
        case
            when count(*) = 1 then min(long_quantity) else greatest(sum(net_quantity), 0)
        end as long_shares,
        case
            when count(*) = 1 then min(short_quantity) else greatest(-sum(net_quantity), 0)
        end as short_shares,
        -- The cost of the whole is known only where all its parts lie on one side.
        case
            when count(*) = 1 then min(average_price)
            when
                abs(sum(net_quantity)) = sum(abs(net_quantity))
                and bool_and(average_price is not null or net_quantity = 0)
                then {{ exdate.from_millionths(exdate.nearest(
                    'sum(' ~ exdate.millionths('average_price') ~ ' * abs(net_quantity))',
                    'sum(abs(net_quantity))', step='100'
                ), 4) }}
        end as average_price
    from numbered
    group by {{ as_read }}, {{ contract | join(', ') }}, settlement_type, copy_number
)

select
    {{ as_read }}, {{ contract | join(', ') }}, settlement_type, source_line, side, long_quantity,
    short_quantity, average_price, is_nil
from {{ ref('exdate', 'stg_positions') }}
where trading_symbol is null and product is null

union all

select
    {{ as_read }}, {{ contract | join(', ') }}, settlement_type, source_line, side,
    cast(long_shares as bigint) as long_quantity,
    cast(short_shares as bigint) as short_quantity,
    average_price,
    coalesce(long_shares = 0 and short_shares = 0, false) as is_nil
from netted
