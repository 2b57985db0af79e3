with source as (
    {{ exdate.input_table('circular_figures') }}
),

dates as (
    {{ exdate.date_spellings('circular_figures', 'expiry_date') }}
)

select
    source.source_file,
    source.source_line,
    dates.calendar_date as expiry_date,
    {% for price in ['strike_price', 'adjusted_strike_price'] %}
        cast({{ exdate.parse_price('source.' ~ price) }} as decimal(18, 2)) as {{ price }},
    {% endfor %}
    {{ exdate.parse_lot('source.adjusted_market_lot') }} as adjusted_market_lot
from source
left join dates on source.expiry_date = dates.spelling
