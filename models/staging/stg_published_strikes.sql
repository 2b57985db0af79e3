with source as (
    {{ exdate.input_with_dates('published_strikes', 'ex_date') }}
)

select
    source_file,
    source_line,
    upper(symbol) as symbol,
    typed_ex_date as ex_date,
    ex_date as written_ex_date,
    {% for price in ['strike_price', 'adjusted_strike_price'] %}
        cast(nullif({{ exdate.parse_price(price) }}, 0) as decimal(18, 2))
            as {{ price }},
        {{ price }} as written_{{ price }},
    {% endfor %}
    decimal_mark
from source
