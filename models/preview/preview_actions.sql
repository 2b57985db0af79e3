with actions as (
    select
        results.*,
        -- A second adjustment starts from the first one's strikes, which no position has yet.
        max(case when results.effect != 'nothing' then results.ex_date end) over (
            partition by results.symbol order by results.ex_date
            rows between unbounded preceding and 1 preceding
        ) as earlier_ex_date
    from {{ ref('exdate', 'int_action_results') }} as results
    cross join {{ ref('exdate', 'stg_run') }} as this_run
    where
        this_run.preview_days is not null and results.position_date = results.latest_date
        and results.is_held and not results.is_none
),

questions as (
    select
        actions.symbol,
        actions.ex_date,
        {{ exdate.sorted_list("problems.problem || ' ' || problems.remedy", 'chr(10)') }}
            as question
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
        end as question,
        likelihoods.likelihood
    from actions
    left join {{ ref('exdate', 'dividend_likelihoods') }} as likelihoods
        on
            actions.is_forecast
            and 100 * actions.dividend_percent
            >= likelihoods.from_percent_of_threshold * actions.threshold_percent
            and 100 * actions.dividend_percent
            < likelihoods.to_percent_of_threshold * actions.threshold_percent
    left join questions on actions.symbol = questions.symbol and actions.ex_date = questions.ex_date
)

select
    offer_id,
    symbol,
    ex_date,
    last_cum_date,
    position_date,
    action,
    terms,
    terms_source,
    circular,
    purpose,
    confirmed_by,
    has_closure,
    case
        when question is not null then 'open_question'
        when is_forecast then 'forecast'
        when effect = 'adjusts' then 'adjusted'
        when effect = 'closes' then 'closed'
        when effect = 'nothing' then 'ordinary_dividend'
        else 'open_question'
    end as status,
    case
        when question is not null or effect = 'unknown' then 'It cannot be settled yet.'
        when is_forecast then 'The contract master of ' || last_cum_date || ' will settle it.'
        when effect = 'adjusts' then 'The positions of ' || last_cum_date || ' will be adjusted.'
        when effect = 'closes' then 'The positions will end on ' || last_cum_date || '.'
        else 'The dividend looks ordinary (' || dividend_basis || '), so nothing should change.'
    end as status_reason,
    question,
    factor,
    factor_use,
    dividend,
    case when is_forecast then 0 else dividend_deducted end as dividend_deducted,
    {% for column in ['dividend_percent', 'threshold_percent', 'likelihood', 'futures_price'] %}
        case when is_forecast and question is null then {{ column }} end as {{ column }},
    {% endfor %}
    coalesce(bonus_new_shares, rights_new_shares) as new_shares,
    coalesce(bonus_held_shares, rights_held_shares) as held_shares,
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
