{% set place = 'source_file, source_line, symbol, ex_date, is_listed' %}
{% set takers = {
    'new_shares': "'bonus', 'rights'", 'held_shares': "'bonus', 'rights'",
    'old_face_value': "'split', 'consolidation'", 'new_face_value': "'split', 'consolidation'",
    'issue_price': "'rights'", 'dividend': "'dividend'"
} %}

-- Nobody can correct NSE's list, so only a row of it that cannot be placed is judged here.
with typed as (
    select * from {{ ref('exdate', 'stg_corporate_actions') }}
    where not is_listed or ((symbol is null or ex_date is null) and action != 'none')
),

faults as (
    select {{ place }}, {{ exdate.bad_cell('missing_field', 'symbol') }} from typed
    where symbol is null
    union all
    select {{ place }}, {{ exdate.bad_cell('bad_date', 'ex_date', 'written_ex_date') }} from typed
    where ex_date is null
    union all
    {% for code, field, column in [
        ('bad_date', 'last_cum_date', none), ('bad_date', 'announcement_date', none),
        ('bad_price', 'cum_close', none), ('bad_price', 'reference_close', none),
        ('bad_price', 'strike_tick', none), ('bad_price', 'futures_tick', none),
        ('bad_term', 'factor', 'published_factor'), ('bad_flag', 'extraordinary', 'is_extraordinary')
    ] %}
        select {{ place }}, {{ exdate.bad_cell(code, field, 'written_' ~ field) }} from typed
        where written_{{ field }} is not null and {{ column or field }} is null
        union all
    {% endfor %}
    {% for term, actions in takers.items() %}
        -- A published factor stands in for the terms that would have made it.
        select {{ place }}, {{ exdate.bad_cell('bad_term', term, 'written_' ~ term) }} from typed
        where
            action in ({{ actions }}) and {{ term }} is null and not is_listed
            and (written_{{ term }} is not null or written_factor is null or action = 'dividend')
        union all
        select {{ place }}, {{ exdate.bad_cell('stray_term', term, 'written_' ~ term) }} from typed
        where action not in ({{ actions }}, 'none') and {{ term }} is not null
        union all
    {% endfor %}
    select {{ place }}, {{ exdate.bad_cell('bad_last_cum_date', 'last_cum_date') }} from typed
    where last_cum_date >= ex_date
    union all
    select {{ place }}, {{ exdate.bad_cell('bad_announcement_date', 'announcement_date') }}
    from typed
    where announcement_date > ex_date
    union all
    select {{ place }}, {{ exdate.bad_cell('bad_action', 'action') }} from typed
    where
        not is_listed and coalesce(action, '') not in (
            'bonus', 'split', 'consolidation', 'rights', 'dividend', 'merger', 'demerger', 'none'
        )
    union all
    select {{ place }}, {{ exdate.bad_cell('missing_field', 'announcement_date') }} from typed
    where
        action = 'dividend' and written_extraordinary is null
        and written_reference_close is not null and written_announcement_date is null
    union all
    select
        {{ place }},
        {{ exdate.bad_cell('wrong_way_face_value', 'new_face_value', 'written_new_face_value') }}
    from typed
    where
        (action = 'split' and new_face_value >= old_face_value)
        or (action = 'consolidation' and new_face_value <= old_face_value)
),

weighed as (
    select
        faults.*,
        actions.position_date,
        case
            when faults.symbol is null or actions.positions + actions.unloaded_positions > 0
                then null
            -- With a faulty date, there is no telling which positions the action touches.
            when
                faults.field in ('ex_date', 'last_cum_date') and faults.symbol in (
                    select held.symbol from {{ ref('exdate', 'int_held_symbols') }} as held
                ) then null
            else coalesce({{ exdate.if_idle('actions') }}, 'warning')
        end as at_most
    from faults
    left join {{ ref('exdate', 'int_claims') }} as claims
        on
            faults.source_file = claims.source_file and faults.source_line = claims.source_line
            and claims.source = 'typed'
    left join {{ ref('exdate', 'int_action_results') }} as actions
        on claims.symbol = actions.symbol and claims.ex_date = actions.ex_date
)

select {{ exdate.problem(code_from='code', field_from='field', value='value', at_most='at_most') }}
from weighed
where not is_listed or at_most is null
