with dissent as (
    select
        dissent.*,
        actions.position_date,
        'For the ex-date ' || dissent.ex_date || ' it has ' || dissent.terms || '. '
        || actions.source_file || ' has ' || dissent.chosen_terms
        || coalesce(', factor ' || {{ exdate.as_written('actions.published_factor') }}, '')
        || case when actions.is_extraordinary is false then ', not extraordinary' else '' end
        || '.' as both_words
    from {{ ref('exdate', 'int_dissent') }} as dissent
    inner join {{ ref('exdate', 'int_action_results') }} as actions
        on dissent.symbol = actions.symbol and dissent.ex_date = actions.ex_date
    where actions.positions > 0
)

select {{ exdate.problem('listed_action_replaced', 'PURPOSE', 'purpose', 'both_words') }}
from dissent
where source = 'list' and is_left_out and chosen_source = 'typed'

union all

-- A later circular may well change an earlier one's terms. Dropping its action is another matter.
select
    {{ exdate.problem(
        'lower_source_differs', 'action', 'terms', 'both_words',
        at_most="case when is_revised and (not is_left_out or chosen_source = 'typed') then 'note' end"
    ) }}
from dissent
where not (source = 'list' and is_left_out and chosen_source = 'typed')
