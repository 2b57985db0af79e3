-- A fault in terms from NSE's list is a question, and check_open_questions asks it.
with confirmed as (
    -- A date's terms/ says which of the exchange's files bore them out on the night.
    select distinct
        symbol,
        ex_date
    from {{ ref('exdate', 'stg_corporate_actions') }}
    where confirmed_by is not null
),

actions as (
    select
        actions.*,
        factors.is_in_range,
        {{ exdate.if_idle('actions') }} as at_most,
        confirmed.symbol is not null as was_confirmed,
        actions.matters and actions.effect = 'adjusts' as is_applied,
        case
            when actions.verdict = 'reproduced' or confirmed.symbol is not null then 'note'
        end as unless_confirmed,
        'The terms, ' || actions.terms || ', give '
        || {{ exdate.as_written('actions.computed_factor') }} || '.' as terms_give,
        {{ exdate.as_written('actions.published_factor') }} as written_factor
    from {{ ref('exdate', 'int_action_results') }} as actions
    left join {{ ref('exdate', 'int_factors') }} as factors on actions.offer_id = factors.offer_id
    left join confirmed
        on
            actions.source = 'typed' and actions.symbol = confirmed.symbol
            and actions.ex_date = confirmed.ex_date
    where not actions.is_none and (actions.source = 'typed' or actions.matters)
),

typed as (
    select * from actions
    where source = 'typed'
)

select {{ exdate.problem('closure_with_other_action', 'action', at_most='at_most') }} from typed
where has_closure and (takes_factor or dividend_deducted > 0)
union all
select {{ exdate.problem('stray_term', 'factor', 'written_factor', at_most='at_most') }} from typed
where not takes_factor and published_factor != 1
union all
select {{ exdate.problem('bad_factor', 'factor', 'written_factor', at_most='at_most') }} from typed
where takes_factor and published_factor not between 0.0001 and 10000
union all
select {{ exdate.problem('bad_factor', 'action', 'terms', at_most='at_most') }} from typed
where published_factor is null and not is_in_range
union all
select {{ exdate.problem('needs_published_factor', 'action', at_most='at_most') }} from typed
where published_factor is null and has_rights and (has_bonus or has_split or dividend_deducted > 0)
union all
select
    {{ exdate.problem(
        'rights_not_below_close', 'issue_price', exdate.as_written('issue_price'),
        "'The close is ' || cum_close || '.'", at_most='at_most'
    ) }}
from typed
where published_factor is null and issue_price >= cum_close
union all
select
    {{ exdate.problem(
        'bad_term', 'cum_close',
        detail="'The cash-market bhavcopy of ' || last_cum_date || ' (sec_bhavdata_full) would give it.'"
    ) }}
from typed
where
    is_open_question and cum_close is null
    and (has_closure or (has_rights and published_factor is null))
union all
select
    {{ exdate.problem(
        'issue_price_from_list', 'issue_price', exdate.as_written('issue_price'),
        "'It is the premium plus a face value of ' || " ~ exdate.as_written('face_value') ~ " || '.'"
    ) }}
from actions
where
    is_applied and source = 'list' and has_rights and verdict = 'untested'
    and not exists (
        select 1 from {{ ref('exdate', 'int_circular_claims') }} as circulars
        where
            circulars.symbol = actions.symbol and circulars.ex_date = actions.ex_date
            and circulars.issue_price = actions.issue_price
    )
union all
select {{ exdate.problem('dividend_with_factor', 'action', 'terms', at_most='unless_confirmed') }}
from actions
where is_applied and takes_factor and dividend_deducted > 0
union all
-- A rights factor rests on a close as well. Any other follows from the circular's own terms.
select
    {{ exdate.problem(
        code_from="case when source = 'circular' and not has_rights "
        ~ "then 'circular_contradicts_itself' else 'published_differs' end",
        field='factor', value='written_factor', detail='terms_give',
        at_most="case when source = 'circular' or was_confirmed then unless_confirmed end"
    ) }}
from actions
where is_applied and has_other_factor
