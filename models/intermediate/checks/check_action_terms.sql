-- A fault in terms from NSE's list is a question, and check_open_questions asks it.
with actions as (
    select
        actions.*,
        factors.is_in_range,
        {{ exdate.if_idle('actions') }} as at_most,
        -- 1.3333 agrees with 1.333333 to the digits printed, whether rounded or cut.
        actions.factor != actions.computed_factor and not coalesce(
            2 * (actions.factor - actions.computed_factor) <= actions.factor_last_digit
            and actions.computed_factor - actions.factor < actions.factor_last_digit,
            false
        ) as has_other_factor,
        'The terms, ' || actions.terms || ', give '
        || {{ exdate.as_written('actions.computed_factor') }} || '.' as terms_give,
        {{ exdate.as_written('actions.published_factor') }} as written_factor
    from {{ ref('exdate', 'int_action_results') }} as actions
    left join {{ ref('exdate', 'int_factors') }} as factors
        on actions.symbol = factors.symbol and actions.ex_date = factors.ex_date
    where not actions.is_none and (actions.source = 'typed' or actions.positions > 0)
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
        detail="'Or add the cash-market bhavcopy of ' || last_cum_date || ' (sec_bhavdata_full).'"
    ) }}
from typed
where
    positions > 0 and cum_close is null
    and (has_closure or (has_rights and published_factor is null))
union all
select {{ exdate.problem('dividend_with_factor', 'action', 'terms') }} from actions
where status = 'adjusted' and takes_factor and dividend_deducted > 0
union all
-- A rights factor rests on a close as well. Any other follows from the circular's own terms.
select
    {{ exdate.problem(
        "case when source = 'circular' and not has_rights then 'circular_contradicts_itself' else 'published_differs' end",
        'factor', 'written_factor', 'terms_give'
    ) }}
from actions
where status = 'adjusted' and has_other_factor
