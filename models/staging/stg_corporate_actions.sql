{% set terms = [
    'new_shares', 'held_shares', 'old_face_value', 'new_face_value', 'issue_price', 'dividend'
] %}
{% set prices = ['cum_close', 'reference_close', 'strike_tick', 'futures_tick'] %}
{% set others = ['ex_date', 'last_cum_date', 'announcement_date', 'factor', 'extraordinary'] %}

with source as (
    {{ exdate.input_table('corporate_actions') }}
),

dates as (
    {{ exdate.date_spellings('corporate_actions', 'ex_date last_cum_date announcement_date') }}
)

select
    source.source_file,
    source.source_line,
    coalesce(cast(source.item as int), 1) as item,
    source.purpose is not null as is_listed,
    upper(source.symbol) as symbol,
    -- In a file that has 05/13/2025, 02/07/2025 is not the second of July.
    case
        when
            bool_or(ex_dates.is_month_first) over (partition by source.source_file)
            and ex_dates.could_be_month_first then null
        else ex_dates.calendar_date
    end as ex_date,
    cum_dates.calendar_date as last_cum_date,
    announcements.calendar_date as announcement_date,
    lower(source.action) as action,
    {% for term in terms %}
        nullif({{ exdate.parse_number('source.' ~ term, 6) }}, 0) as {{ term }},
    {% endfor %}
    {% for price in prices %}
        nullif({{ exdate.parse_price('source.' ~ price) }}, 0) as {{ price }},
    {% endfor %}
    {{ exdate.parse_factor('source.factor') }} as published_factor,
    {{ exdate.last_digit('source.factor') }} as factor_last_digit,
    case
        when lower(source.extraordinary) in ('yes', 'y', 'true', '1') then true
        when lower(source.extraordinary) in ('no', 'n', 'false', '0') then false
    end as is_extraordinary,
    source.circular,
    source.confirmed_by,
    source.purpose,
    source.dividend_label,
    nullif({{ exdate.parse_number('source.face_value', 6) }}, 0) as face_value,
    {{ exdate.parse_number('source.premium', 6) }} as premium,
    {% for column in terms + prices + others %}
        source.{{ column }} as written_{{ column }},
    {% endfor %}
    source.decimal_mark
from source
left join dates as ex_dates on source.ex_date = ex_dates.spelling
left join dates as cum_dates on source.last_cum_date = cum_dates.spelling
left join dates as announcements on source.announcement_date = announcements.spelling
