{% set terms = [
    'new_shares', 'held_shares', 'old_face_value', 'new_face_value', 'issue_price', 'dividend'
] %}
{% set prices = ['cum_close', 'reference_close', 'strike_tick', 'futures_tick'] %}

with source as (
    {{ exdate.input_table('corporate_actions') }}
),

dates as (
    {{ exdate.date_spellings(
        'corporate_actions', ['ex_date', 'last_cum_date', 'announcement_date']
    ) }}
),

typed as (
    select
        source.*,
        -- In a file that has 05/13/2025, 02/07/2025 is not the second of July.
        case
            when
                bool_or(ex_dates.is_month_first) over (partition by source.source_file)
                and ex_dates.could_be_month_first then null
            else ex_dates.calendar_date
        end as typed_ex_date,
        cum_dates.calendar_date as typed_last_cum_date,
        announcements.calendar_date as typed_announcement_date,
        lower(source.action) as kind,
        {% for term in terms %}
            nullif({{ exdate.parse_number('source.' ~ term, 6) }}, 0) as typed_{{ term }},
        {% endfor %}
        {% for price in prices %}
            nullif({{ exdate.parse_price('source.' ~ price) }}, 0) as typed_{{ price }},
        {% endfor %}
        -- A factor is used to six decimals, half up, however many were published.
        nullif({{ exdate.parse_number('source.factor', 6, extra_places='[0-9]') }}, 0)
            as typed_factor,
        {{ exdate.parse_number('source.face_value', 6) }}
        + {{ exdate.parse_number('source.premium', 6) }} as listed_issue_price,
        case
            when lower(source.extraordinary) in ('yes', 'y', 'true', '1') then true
            when lower(source.extraordinary) in ('no', 'n', 'false', '0') then false
        end as is_extraordinary
    from source
    left join dates as ex_dates on source.ex_date = ex_dates.spelling
    left join dates as cum_dates on source.last_cum_date = cum_dates.spelling
    left join dates as announcements on source.announcement_date = announcements.spelling
),

expected as (
    select
        *,
        kind in ('bonus', 'rights') as takes_new_shares,
        kind in ('bonus', 'rights') as takes_held_shares,
        kind in ('split', 'consolidation') as takes_old_face_value,
        kind in ('split', 'consolidation') as takes_new_face_value,
        kind = 'rights' as takes_issue_price,
        kind = 'dividend' as takes_dividend,
        -- A published factor stands in for the terms that would have made it.
        factor is null or kind = 'dividend' as needs_terms,
        purpose is not null and kind in ('rights', 'merger', 'demerger', 'review')
            as needs_decision
    from typed
)

select
    source_file,
    source_line,
    coalesce(cast(item as int), 1) as item,
    upper(symbol) as symbol,
    typed_ex_date as ex_date,
    kind as action,
    {% for term in terms %}
        cast(typed_{{ term }} as decimal(18, 6)) as {{ term }},
    {% endfor %}
    {% for price in prices %}
        cast(typed_{{ price }} as decimal(18, 2)) as {{ price }},
    {% endfor %}
    cast(typed_factor as decimal(18, 6)) as published_factor,
    typed_last_cum_date as last_cum_date,
    typed_announcement_date as announcement_date,
    is_extraordinary,
    circular,
    purpose,
    purpose is not null as is_listed,
    dividend_label,
    listed_issue_price,
    needs_decision,
    concat_ws(
        '',
        case when symbol is null then {{ exdate.fault('missing_field', 'symbol') }} end,
        case when typed_ex_date is null then {{ exdate.fault('bad_date', 'ex_date') }} end,
        {% for day in ['last_cum_date', 'announcement_date'] %}
            case
                when {{ day }} is not null and typed_{{ day }} is null
                    then {{ exdate.fault('bad_date', day) }}
            end,
        {% endfor %}
        case
            when typed_last_cum_date >= typed_ex_date
                then {{ exdate.fault('bad_last_cum_date', 'last_cum_date') }}
        end,
        case
            when typed_announcement_date > typed_ex_date
                then {{ exdate.fault('bad_announcement_date', 'announcement_date') }}
        end,
        case
            when purpose is null and coalesce(kind, '') not in (
                'bonus', 'split', 'consolidation', 'rights', 'dividend', 'merger', 'demerger',
                'none'
            ) then {{ exdate.fault('bad_action', 'action') }}
        end,
        {% for term in terms %}
            case
                when needs_decision or kind = 'none' then null
                when not takes_{{ term }} and typed_{{ term }} is not null
                    then {{ exdate.fault('stray_term', term) }}
                when
                    takes_{{ term }} and typed_{{ term }} is null
                    and (needs_terms or {{ term }} is not null)
                    then {{ exdate.number_fault('bad_term', term) }}
            end,
        {% endfor %}
        {% for price in prices %}
            case
                when {{ price }} is not null and typed_{{ price }} is null
                    then {{ exdate.number_fault('bad_price', price) }}
            end,
        {% endfor %}
        case
            when factor is not null and typed_factor is null
                then {{ exdate.number_fault('bad_term', 'factor') }}
        end,
        case
            when needs_decision or cum_close is not null then null
            when kind in ('merger', 'demerger') or (kind = 'rights' and needs_terms)
                then {{ exdate.fault('bad_term', 'cum_close') }}
        end,
        case
            when extraordinary is not null and is_extraordinary is null
                then {{ exdate.fault('bad_flag', 'extraordinary') }}
            when
                kind = 'dividend' and extraordinary is null
                and reference_close is not null and announcement_date is null
                then {{ exdate.fault('missing_field', 'announcement_date') }}
        end,
        case
            when
                (kind = 'split' and typed_new_face_value >= typed_old_face_value)
                or (kind = 'consolidation' and typed_new_face_value <= typed_old_face_value)
                then {{ exdate.fault('wrong_way_face_value', 'new_face_value') }}
        end
    ) as faults
from expected
