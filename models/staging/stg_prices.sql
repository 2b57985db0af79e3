{{ config(materialized='ephemeral') }}

with source as (
    {{ exdate.input_table(exdate.input_of_prices()) }}
),

dates as (
    select * from {{ ref('exdate', 'stg_price_dates') }}
),

typed as (
    select
        source.*,
        days.calendar_date as trade_date,
        expiries.calendar_date as expires_on,
        {{ exdate.instrument_type('source.instrument') }} as instrument_type,
        {{ exdate.parse_price('source.strike_price') }} as strike,
        {{ exdate.parse_quantity('source.traded_contracts') }} as traded,
        {{ exdate.parse_quantity('source.open_interest') }} as open_shares
    from source
    inner join dates as days on source.position_date = days.spelling
    inner join dates as expiries on source.expiry_date = expiries.spelling
    where {{ exdate.other_market('FO') }} is null
)

select
    source_file,
    source_line,
    trade_date,
    upper(symbol) as symbol,
    instrument_type as instrument,
    expires_on as expiry_date,
    {{ exdate.contract_strike('instrument_type', 'strike_price', 'strike') }} as strike_price,
    {{ exdate.contract_option_type('instrument_type', 'option_type') }} as option_type,
    nullif({{ exdate.parse_lot('market_lot') }}, 0) as market_lot,
    {% for price in ['open', 'high', 'low', 'close', 'settlement'] %}
        cast({{ exdate.parse_price(price ~ '_price') }} as decimal(18, 2)) as {{ price }}_price,
    {% endfor %}
    traded as traded_contracts,
    open_shares as open_interest
from typed
where instrument_type in ('FUTSTK', 'OPTSTK') and (traded > 0 or open_shares > 0)
