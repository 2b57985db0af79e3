{% set terms = [
    'new_shares', 'held_shares', 'old_face_value', 'new_face_value', 'issue_price', 'dividend'
] %}
{% set prices = ['cum_close', 'reference_close', 'strike_tick', 'futures_tick'] %}
{% set others = ['ex_date', 'last_cum_date', 'announcement_date', 'factor', 'extraordinary'] %}
{% set worded = [
    'new_shares', 'held_shares', 'old_face_value', 'new_face_value', 'dividend', 'premium',
    'dividend_label'
] %}
{% set only_typed = ['issue_price'] + prices + others[1:] %}

with written as (
    {{ exdate.input_table('corporate_actions') }}
),

purposes as (
    select * from {{ ref('exdate', 'stg_purposes') }}
),

-- A row is NSE's if it has a text and no terms, or terms as a reader of the list would give them.
-- Any other row is typed, and its purpose is only a remark.
sorted as (
    select
        *,
        coalesce(purpose, series) is not null
        and coalesce(action, {{ (worded + only_typed) | join(', ') }}) is null as is_text,
        purpose is not null and action is not null
        and coalesce({{ only_typed | join(', ') }}) is null
        and (
            coalesce(item, premium, face_value, dividend_label) is not null
            or lower(action) = 'review'
        ) as is_read_by_user,
        case
            -- A company's bonds and preference shares have its symbol too, but move no contract.
            when
                {{ exdate.matches('upper(series)', '^[A-Z0-9]{2}$') }} and upper(series) not in (
                    'EQ', 'BE', 'BZ', 'BL', 'IL', 'IQ', 'T0', 'TL', 'SM', 'ST', 'SZ', 'SL', 'SQ'
                ) then null
            when purpose in (select purposes.wording from purposes) then purpose
            else coalesce(mended_purpose, '')
        end as wording
    from written
),

source as (
    select
        {% for column in [
            'source_file', 'source_line', 'symbol', 'ex_date', 'circular', 'confirmed_by', 'face_value'
        ] + only_typed %}
            sorted.{{ column }},
        {% endfor %}
        {% for term in worded %}
            coalesce(purposes.{{ term }}, sorted.{{ term }}) as {{ term }},
        {% endfor %}
        coalesce(purposes.item, try_cast(sorted.item as int), 1) as item,
        sorted.is_text or sorted.is_read_by_user as is_listed,
        case
            when not sorted.is_text then lower(sorted.action)
            when sorted.wording is null then 'none'
            else coalesce(purposes.action, 'review')
        end as action,
        coalesce(sorted.purpose, case when sorted.is_text then '(blank)' end) as purpose,
        case when sorted.is_text then '.' else sorted.decimal_mark end as decimal_mark
    from sorted
    left join purposes on sorted.wording = purposes.wording and sorted.is_text
),

dates as (
    {{ exdate.date_spellings('corporate_actions', 'ex_date last_cum_date announcement_date') }}
)

select
    source.source_file,
    source.source_line,
    source.item,
    source.is_listed,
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
    case
        when
            source.is_listed and source.action not in (
                'bonus', 'split', 'consolidation', 'rights', 'dividend', 'merger', 'demerger',
                'none'
            ) then 'review'
        else source.action
    end as action,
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
