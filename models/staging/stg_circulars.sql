with source as (
    {{ exdate.input_with_dates('circulars', 'ex_date last_cum_date circular_date') }}
)

select
    source_file,
    source_line,
    try_cast(source_page as int) as source_page,
    coalesce(try_cast(item as int), 1) as item,
    circular,
    source_words,
    typed_circular_date as circular_date,
    -- NSE and its clearing house number their circulars in one series.
    try_cast(regexp_extract(circular, '([0-9]+)$', 1) as bigint) as circular_number,
    upper(symbol) as symbol,
    typed_ex_date as ex_date,
    typed_last_cum_date as last_cum_date,
    lower(action) as action,
    {% for term in [
        'new_shares', 'held_shares', 'old_face_value', 'new_face_value', 'issue_price', 'dividend'
    ] %}
        nullif({{ exdate.parse_number(term, 6) }}, 0) as {{ term }},
    {% endfor %}
    {{ exdate.parse_factor('factor') }} as published_factor,
    {{ exdate.last_digit('factor') }} as factor_last_digit,
    case
        when doubt is not null then doubt
        when typed_last_cum_date >= typed_ex_date
            then 'Its last cum date is not before its ex-date.'
    end as doubt,
    may_withdraw is not null as may_withdraw,
    doubtful_sentence
from source
