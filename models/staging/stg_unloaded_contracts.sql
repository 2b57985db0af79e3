with source as (
    {{ exdate.input_table('unloaded_contracts') }}
),

dates as (
    {{ exdate.date_spellings(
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
    typed.source_file,
    typed.source_line,
    days.calendar_date as position_date,
    upper(typed.symbol) as symbol,
    typed.instrument_type as instrument,
    expiries.calendar_date as expiry_date,
    endings.calendar_date as actual_expiry_date,
    {{ exdate.contract_strike('instrument_type', 'strike_price', 'strike') }} as strike_price,
    {{ exdate.contract_option_type('instrument_type', 'option_type') }} as option_type
from typed
left join dates as days on typed.position_date = days.spelling
left join dates as expiries on typed.expiry_date = expiries.spelling
left join dates as endings on typed.actual_expiry_date = endings.spelling
