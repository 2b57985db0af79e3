with source as (
    {{ exdate.input_with_dates('exchange_contracts', 'position_date expiry_date') }}
),

typed as (
    select
        source_file,
        source_line,
        instrument_id,
        {{ exdate.other_market('FO') }} as other_market,
        typed_position_date as trade_date,
        typed_expiry_date as expiry_date,
        market_lot as lot_as_written,
        upper(symbol) as symbol,
        upper(option_type) as option_type,
        {{ exdate.instrument_type('instrument') }} as instrument,
        {{ exdate.parse_price('strike_price') }} as strike_price,
        {{ exdate.parse_lot('market_lot') }} as market_lot
    from source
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
