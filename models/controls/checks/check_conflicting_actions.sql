with actions as (
    select * from {{ ref('exdate', 'int_action_results') }}
),

applied as (
    select * from {{ ref('exdate', 'int_settled_actions') }}
),

others as (
    select
        symbol,
        ex_date,
        terms,
        position_date as applied_on
    from applied
    where status in ('adjusted', 'closed')
    union all
    select
        symbol,
        ex_date,
        terms,
        case when status in ('adjusted', 'closed') then position_date end as applied_on
    from actions
    where not is_none
),

twins as (
    select
        actions.*,
        others.ex_date as twin_date,
        others.applied_on,
        row_number() over (
            partition by actions.symbol, actions.ex_date
            order by others.applied_on is null, others.ex_date desc
        ) as twin_number
    from actions
    inner join others
        on
            actions.symbol = others.symbol and actions.terms = others.terms
            and {{ exdate.is_within_a_move('others.ex_date', 'actions.ex_date') }}
            and actions.ex_date != others.ex_date
    where actions.status in ('adjusted', 'closed')
),

dissent as (
    select
        dissent.*,
        actions.position_date,
        -- The contracts settle a difference, but a circular that comes to nothing deserves a look.
        case
            when
                actions.is_none and dissent.source = 'circular' and not dissent.is_revised
                then null
            when
                actions.verdict = 'reproduced'
                and not (actions.is_none and dissent.chosen_source = 'typed')
                then 'note'
            -- A later circular may well change an earlier one's terms, but seldom drops its action.
            when dissent.is_revised and (not dissent.is_left_out or dissent.chosen_source = 'typed')
                then 'note'
        end as at_most,
        'For the ex-date ' || dissent.ex_date || ' it has ' || dissent.terms || '. '
        || case
            when actions.source = 'contracts' then 'The exchange left the strikes alone'
            else actions.source_file || ' has ' || dissent.chosen_terms
        end
        || coalesce(', factor ' || {{ exdate.as_written('actions.published_factor') }}, '')
        || case when actions.is_extraordinary is false then ', not extraordinary' else '' end
        || coalesce(', as ' || actions.confirmed_by || ' confirms', '') || '.' as both_words
    from {{ ref('exdate', 'int_dissent') }} as dissent
    inner join {{ ref('exdate', 'int_action_results') }} as actions
        on dissent.symbol = actions.symbol and dissent.ex_date = actions.ex_date
    where actions.matters and not actions.is_open_question
)

select
    {{ exdate.problem(
        'repeated_terms', 'action', 'terms',
        "concat_ws(chr(10), 'It has the ex-dates ' || least(ex_date, twin_date) || ' and ' || greatest(ex_date, twin_date) "
        ~ "|| coalesce(', and was applied to the positions of ' || applied_on, '') || '.', "
        ~ "'To withdraw the first, ' || coalesce('run ' || applied_on || ' again with', 'add') || ' a CSV that holds:', "
        ~ "'symbol,ex_date,action', symbol || ',' || least(ex_date, twin_date) || ',none', "
        ~ "'If both are real, type a row with the terms for each ex-date.')",
        at_most="case when applied_on is null and verdict = 'reproduced' then 'note' "
        ~ "when source = 'typed' or (applied_on is null and terms_source != 'list') then 'warning' end"
    ) }}
from twins
where twin_number = 1

union all

select
    {{ exdate.problem(
        'moved_last_cum_date', 'ex_date', 'actions.ex_date',
        "'They are ' || applied.position_date || ' and ' || actions.last_cum_date || '.'",
        symbol='actions.symbol', position_date='actions.position_date', ex_date='actions.ex_date'
    ) }}
from actions
inner join applied on actions.symbol = applied.symbol and actions.ex_date = applied.ex_date
where actions.positions > 0 and applied.position_date != actions.last_cum_date

union all

select {{ exdate.problem('listed_action_replaced', 'PURPOSE', 'purpose', 'both_words', 'at_most') }}
from dissent
where source = 'list' and is_left_out and chosen_source = 'typed'

union all

select {{ exdate.problem('lower_source_differs', 'action', 'terms', 'both_words', 'at_most') }}
from dissent
where not (source = 'list' and is_left_out and chosen_source = 'typed')
