with source as (
    {{ exdate.input_with_dates(
        'unloaded_contracts', 'position_date expiry_date actual_expiry_date'
    ) }}
),

typed as (
    select
        *,
        {{ exdate.instrument_type('instrument') }} as instrument_type,
        {{ exdate.parse_price('strike_price') }} as strike
    from source
)

select
    source_file,
    source_line,
    typed_position_date as position_date,
    upper(symbol) as symbol,
    instrument_type as instrument,
    typed_expiry_date as expiry_date,
    typed_actual_expiry_date as actual_expiry_date,
    {{ exdate.contract_strike('instrument_type', 'strike_price', 'strike') }} as strike_price,
    {{ exdate.contract_option_type('instrument_type', 'option_type') }} as option_type
from typed
