with source as (
    {{ exdate.input_table('exchange_contracts') }}
),

dates as (
    {{ exdate.date_spellings('exchange_contracts', 'position_date expiry_date') }}
),

typed as (
    select
        source.source_file,
        source.source_line,
        source.instrument_id,
        {{ exdate.other_market('FO') }} as other_market,
        days.calendar_date as trade_date,
        expiries.calendar_date as expiry_date,
        source.market_lot as lot_as_written,
        upper(source.symbol) as symbol,
        upper(source.option_type) as option_type,
        {{ exdate.instrument_type('source.instrument') }} as instrument,
        {{ exdate.parse_price('source.strike_price') }} as strike_price,
        {{ exdate.parse_lot('source.market_lot') }} as market_lot
    from source
    left join dates as days on source.position_date = days.spelling
    left join dates as expiries on source.expiry_date = expiries.spelling
)

select
    source_file,
    source_line,
    instrument_id,
    other_market,
    trade_date,
    symbol,
    instrument,
    expiry_date,
    market_lot,
    lot_as_written,
    case when instrument = 'FUTSTK' then 0 else strike_price end as strike_price,
    case when instrument = 'FUTSTK' then 'FF' else option_type end as option_type
from typed
