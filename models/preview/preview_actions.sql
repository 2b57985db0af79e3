with actions as (
    select
        stories.*,
        -- A second adjustment starts from the first one's strikes, which no position has yet.
        max(case when stories.effect != 'nothing' then stories.ex_date end) over (
            partition by stories.symbol order by stories.ex_date
            rows between unbounded preceding and 1 preceding
        ) as earlier_ex_date
    from {{ ref('exdate', 'int_action_stories') }} as stories
    cross join {{ ref('exdate', 'stg_run') }} as this_run
    where
        this_run.preview_days is not null and stories.position_date = stories.latest_date
        and stories.is_held and not stories.is_none
),

questions as (
    select
        actions.symbol,
        actions.ex_date,
        {{ exdate.sorted_list("problems.problem || ' ' || problems.remedy", 'chr(10)') }} as question
    from actions
    inner join {{ ref('exdate', 'int_problems') }} as problems
        on
            actions.symbol = problems.symbol
            and actions.ex_date = coalesce(problems.ex_date, actions.ex_date)
    where problems.severity = 'error'
    group by actions.symbol, actions.ex_date
),

judged as (
    select
        actions.*,
        case
            when questions.question is not null then questions.question
            when actions.effect = 'adjusts' and actions.earlier_ex_date is not null
                then
                    'It follows the action of ' || actions.earlier_ex_date
                    || '. Preview it again with the positions of that day.'
        end as question
    from actions
    left join questions on actions.symbol = questions.symbol and actions.ex_date = questions.ex_date
)

select
    symbol,
    ex_date,
    last_cum_date,
    position_date,
    action,
    terms,
    terms_source,
    circular,
    purpose,
    has_closure,
    case
        when question is not null then 'open_question'
        when effect = 'adjusts' then 'adjusted'
        when effect = 'closes' then 'closed'
        when effect = 'nothing' then 'ordinary_dividend'
        else 'open_question'
    end as status,
    case
        when question is not null or effect = 'unknown' then 'It cannot be settled yet.'
        when effect = 'adjusts' then 'The positions of ' || last_cum_date || ' will be adjusted.'
        when effect = 'closes' then 'The positions will end on ' || last_cum_date || '.'
        else 'The dividend looks ordinary (' || dividend_basis || '), so nothing should change.'
    end as status_reason,
    question,
    factor,
    factor_use,
    dividend,
    dividend_deducted,
    new_shares,
    held_shares,
    old_face_value,
    new_face_value,
    issue_price,
    cum_close,
    last_cum_date > position_date and coalesce(
        has_closure or (has_rights and factor_source = 'computed') or decided_by = 'futures price',
        false
    ) as is_estimate,
    positions,
    source_file,
    source_line,
    source_page
from judged
