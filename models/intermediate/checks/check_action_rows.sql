with typed as (
    select
        claims.*,
        actions.position_date,
        actions.is_none,
        {{ exdate.if_idle('actions') }} as at_most
    from {{ ref('exdate', 'int_claims') }} as claims
    inner join {{ ref('exdate', 'int_action_results') }} as actions
        on claims.symbol = actions.symbol and claims.ex_date = actions.ex_date
    where claims.source = 'typed'
),

opinions as (
    {% for term in exdate.shared_terms() %}
        select
            source_file, source_line, symbol, position_date, ex_date, at_most,
            '{{ term | replace("is_", "") | replace("published_", "") }}' as field,
            cast({{ term }} as string) as opinion
        from typed
        union all
    {% endfor %}
    select
        source_file, source_line, symbol, position_date, ex_date, at_most,
        'action' as field,
        case when action = 'none' then action else 'an action' end as opinion
    from typed
),

disputes as (
    select
        symbol,
        position_date,
        ex_date,
        at_most,
        field,
        min(source_file) as source_file,
        min(source_line) as source_line,
        {{ exdate.sorted_list('opinion') }} as value
    from opinions
    where opinion is not null
    group by symbol, position_date, ex_date, at_most, field
    having min(opinion) != max(opinion)
)

select
    {{ exdate.problem('contradicting_rows', field_from='field', value='value', at_most='at_most') }}
from disputes

union all

select {{ exdate.problem('doubled_action', 'action', 'terms', at_most='at_most') }}
from typed
where row_in_family > 1 and action != 'none'
