-- What the exchange shows for the next session, against what the sources' actions give.
with actions as (
    select
        *,
        row_number() over (
            partition by symbol, last_cum_date
            order by verdict = 'reproduced' desc, is_none asc, ex_date asc
        ) as place_in_night
    from {{ ref('exdate', 'int_action_results') }}
),

-- On a night only held symbols matter. In history all do, but those that check_history tells of.
days as (
    select
        days.*,
        days.session_date as position_date,
        actions.offer_id,
        actions.is_none,
        actions.has_closure,
        actions.effect,
        actions.verdict,
        actions.is_open_question,
        shown.advice,
        coalesce(actions.ex_date, days.next_session) as ex_date,
        coalesce(actions.terms_source = 'typed', false) as is_typed,
        actions.source_file || ' has ' || actions.terms || '.' as claimed
    from {{ ref('exdate', 'int_symbol_days') }} as days
    cross join {{ ref('exdate', 'stg_run') }} as this_run
    left join actions
        on
            days.symbol = actions.symbol and days.session_date = actions.last_cum_date
            and actions.place_in_night = 1
    left join {{ ref('exdate', 'int_rows_to_type') }} as shown
        on days.symbol = shown.symbol and days.session_date = shown.last_cum_date
    where
        case
            when this_run.is_history then days.is_news and shown.symbol is null
            else exists (
                select 1 from {{ ref('exdate', 'int_holdings') }} as holdings
                where
                    holdings.symbol = days.symbol and holdings.position_date = days.session_date
                    and holdings.standing in ('open', 'expiring')
            )
        end
),

tried as (
    select
        days.symbol,
        days.position_date,
        days.ex_date,
        days.is_typed,
        days.claimed,
        days.advice,
        days.next_source_file as source_file,
        coalesce(trials.next_source_line, days.next_source_line) as source_line,
        coalesce(trials.listed_strike, trials.missed_strike, days.listed_strike, days.missed_strike)
            as strike_price,
        case
            when
                days.has_closure
                then 'The exchange still lists these contracts for ' || days.next_day || '.'
            else coalesce(trials.comparison, days.comparison)
        end as comparison,
        -- With no action, a few odd strikes are more likely ids that were used again.
        days.is_none is not false and days.advice is null
        and (not days.has_moved or days.origin = 'positions') as is_weak
    from days
    left join {{ ref('exdate', 'int_trials') }} as trials on days.offer_id = trials.offer_id
    where
        days.is_consecutive and days.ends_early_on is distinct from days.session_date and case
            when
                days.effect = 'unknown' and (days.is_open_question or not days.has_moved)
                then false
            when not days.is_none and days.verdict = 'refuted' then true
            when days.effect != 'nothing' then false
            else days.has_moved or days.advice is not null or (days.is_by_id and days.misses > 0)
        end
)

select
    {{ exdate.problem(
        'lower_source_differs', 'strike_price', detail="comparison || ' ' || claimed"
    ) }}
from tried
where is_typed

union all

select
    {{ exdate.problem(
        'unexplained_strikes', 'strike_price', at_most="case when is_weak then 'warning' end",
        detail="concat_ws(chr(10), comparison, coalesce(claimed, 'No source has an action on it.'), "
        ~ "'Add the circular or a newer list.', coalesce(advice, concat_ws(chr(10), "
        ~ "'If you know the terms, save them as a CSV among the inputs instead:', '"
        ~ exdate.action_header() ~ "', symbol || ',' || ex_date || ',<action>,,,,,,,,')))"
    ) }}
from tried
where not is_typed

union all

select
    {{ exdate.problem(
        'unexplained_ending', 'actual_expiry_date', 'position_date',
        "concat_ws(chr(10), 'Add the circular or a newer list, with the cash-market bhavcopy of ' || position_date "
        ~ "|| '. If you know the action, save this as a CSV among the inputs instead:', 'symbol,ex_date,action,cum_close', symbol || ',' "
        ~ "|| ex_date || ',<merger|demerger>,' || coalesce(cast(cash_close as string), '<close>'))",
        at_most="case when is_typed and is_none then 'warning' end", source_line='null'
    ) }}
from days
where ends_early_on <= position_date and has_closure is not true and is_open_question is not true
