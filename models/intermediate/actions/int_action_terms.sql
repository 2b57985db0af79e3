{% set shared_terms = [
    'cum_close', 'published_factor', 'last_cum_date', 'strike_tick', 'futures_tick',
    'is_extraordinary', 'reference_close', 'announcement_date'
] %}

with action_rows as (
    select
        *,
        bool_and(action = 'none') over (partition by symbol, ex_date) as is_none
    from {{ ref('exdate', 'int_action_rows') }}
)

select
    symbol,
    ex_date,
    bool_and(is_listed) as is_listed,
    coalesce(bool_and(is_none), false) as is_none,
    count(*) filter (where family = 'closure') > 0 as is_closure,
    count(*) filter (where family in ('bonus', 'split', 'rights')) > 0 as takes_factor,
    {{ exdate.sorted_list("case when action != 'none' or is_none then action end", "' + '") }}
        as action,
    {{ exdate.sorted_list("case when action != 'none' or is_none then terms end", "' + '") }}
        as terms,
    {{ exdate.sorted_list('circular') }} as circular,
    {{ exdate.sorted_list('purpose', "' | '") }} as purpose,
    {% for term in shared_terms %}
        max({{ term }}) as {{ term }},
    {% endfor %}
    max(source_file) filter (where row_in_action = 1) as source_file,
    max(source_line) filter (where row_in_action = 1) as source_line,
    concat_ws(
        '',
        {% for term in shared_terms %}
            case
                when min({{ term }}) != max({{ term }})
                    then {{ exdate.fault(
                        'contradicting_rows',
                        term | replace('is_', '') | replace('published_', ''),
                        exdate.sorted_list('cast(' ~ term ~ ' as string)')
                    ) }}
            end,
        {% endfor %}
        case
            when bool_or(action = 'none' and not is_none and not is_listed)
                then {{ exdate.fault(
                    'contradicting_rows', 'action', exdate.sorted_list('action')
                ) }}
        end
    ) as faults
from action_rows
group by symbol, ex_date
