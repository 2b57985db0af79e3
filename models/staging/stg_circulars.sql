with source as (
    {{ exdate.input_table('circulars') }}
),

dates as (
    {{ exdate.date_spellings('circulars', 'ex_date last_cum_date circular_date') }}
)

select
    source.source_file,
    source.source_line,
    try_cast(source.source_page as int) as source_page,
    coalesce(try_cast(source.item as int), 1) as item,
    source.circular,
    source.source_words,
    issues.calendar_date as circular_date,
    -- NSE and its clearing house number their circulars in one series.
    try_cast(regexp_extract(source.circular, '([0-9]+)$', 1) as bigint) as circular_number,
    upper(source.symbol) as symbol,
    ex_dates.calendar_date as ex_date,
    cum_dates.calendar_date as last_cum_date,
    lower(source.action) as action,
    {% for term in [
        'new_shares', 'held_shares', 'old_face_value', 'new_face_value', 'issue_price', 'dividend'
    ] %}
        nullif({{ exdate.parse_number('source.' ~ term, 6) }}, 0) as {{ term }},
    {% endfor %}
    {{ exdate.parse_factor('source.factor') }} as published_factor,
    {{ exdate.last_digit('source.factor') }} as factor_last_digit,
    case
        when source.doubt is not null then source.doubt
        when cum_dates.calendar_date >= ex_dates.calendar_date
            then 'Its last cum date is not before its ex-date.'
    end as doubt,
    source.may_withdraw is not null as may_withdraw,
    source.doubtful_sentence
from source
left join dates as issues on source.circular_date = issues.spelling
left join dates as ex_dates on source.ex_date = ex_dates.spelling
left join dates as cum_dates on source.last_cum_date = cum_dates.spelling
