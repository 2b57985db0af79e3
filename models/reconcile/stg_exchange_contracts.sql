with source as (
    {{ exdate.input_with_dates('exchange_contracts', 'position_date expiry_date') }}
)

select
    source_file,
    source_line,
    instrument_id,
    {{ exdate.other_market('FO') }} as other_market,
    typed_position_date as trade_date,
    {{ exdate.contract() }},
    {{ exdate.parse_lot('market_lot') }} as market_lot,
    market_lot as lot_as_written
from source
