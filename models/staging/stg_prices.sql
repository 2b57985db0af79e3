{% set prices = ['open_price', 'high_price', 'low_price', 'close_price', 'settlement_price'] %}
{% set counts = ['traded_contracts', 'open_interest'] %}
{% set contract = [
    'position_date', 'symbol', 'instrument', 'expiry_date', 'strike_price', 'option_type'
] %}

with source as (
    {{ exdate.input_table(exdate.input_of_prices()) }}
),

dates as (
    select * from {{ ref('exdate', 'stg_price_dates') }}
),

counted as (
    select
        *,
        {% for count in counts %}
            {{ exdate.parse_quantity(count) }} as typed_{{ count }},
        {% endfor %}
        coalesce({{ exdate.instrument_type('instrument') }}, 'FUTSTK') as kind
    from source
    where {{ exdate.other_market('FO') }} is null
),

typed as (
    select
        counted.*,
        days.calendar_date as typed_position_date,
        upper(counted.symbol) as typed_symbol,
        case when counted.kind in ('FUTSTK', 'OPTSTK') then counted.kind end as typed_instrument,
        expiries.calendar_date as typed_expiry_date,
        {{ exdate.contract_strike('kind', 'strike_price', exdate.parse_price('strike_price')) }}
            as typed_strike_price,
        {{ exdate.contract_option_type('kind', 'option_type') }} as typed_option_type,
        {% for price in prices %}
            cast({{ exdate.parse_price(price) }} as decimal(18, 2)) as typed_{{ price }},
        {% endfor %}
        {{ exdate.parse_lot('market_lot') }} as typed_market_lot
    from counted
    left join dates as days on counted.position_date = days.spelling
    left join dates as expiries on counted.expiry_date = expiries.spelling
    -- A row is left out only if it is surely of an index, or neither traded nor open.
    where
        counted.kind not like '___I__' and case
            when coalesce(counted.traded_contracts, counted.open_interest) is null
                then counted.close_price is not null
            {% for count in counts %}
                when counted.{{ count }} is not null and coalesce(counted.typed_{{ count }}, 1) > 0
                    then true
            {% endfor %}
        end
)

select
    source_file,
    source_line,
    {% for field in contract + prices + counts %}
        typed_{{ field }} as {{ field | replace('position_', 'trade_') }},
    {% endfor %}
    nullif(typed_market_lot, 0) as market_lot,
    -- The first cell that cannot be read. A figure may be blank, and the contract's terms may not.
    case
        {% for field in contract + prices + counts + ['market_lot'] %}
            when
                typed_{{ field }} is null
                {{ 'and ' ~ field ~ ' is not null' if field not in contract }}
                then '{{ field }}=' || coalesce({{ field }}, '')
        {% endfor %}
    end as unread_cell
from typed
