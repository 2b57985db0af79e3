with source as (
    {{ exdate.input_table('published_strikes') }}
),

dates as (
    {{ exdate.date_spellings('published_strikes', 'ex_date') }}
)

select
    source.source_file,
    source.source_line,
    upper(source.symbol) as symbol,
    dates.calendar_date as ex_date,
    source.ex_date as written_ex_date,
    {% for price in ['strike_price', 'adjusted_strike_price'] %}
        cast(nullif({{ exdate.parse_price('source.' ~ price) }}, 0) as decimal(18, 2))
            as {{ price }},
        source.{{ price }} as written_{{ price }},
    {% endfor %}
    source.decimal_mark
from source
left join dates on source.ex_date = dates.spelling
