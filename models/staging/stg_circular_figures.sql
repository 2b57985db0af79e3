with source as (
    {{ exdate.input_with_dates('circular_figures', 'expiry_date') }}
)

select
    source_file,
    source_line,
    typed_expiry_date as expiry_date,
    {% for price in ['strike_price', 'adjusted_strike_price'] %}
        cast({{ exdate.parse_price(price) }} as decimal(18, 2)) as {{ price }},
    {% endfor %}
    {{ exdate.parse_lot('adjusted_market_lot') }} as adjusted_market_lot
from source
