-- What the exchange shows for the next session, against what the night's actions give.
with actions as (
    select
        *,
        row_number() over (
            partition by symbol, last_cum_date
            order by is_reproduced is true desc, is_none asc, ex_date asc
        ) as place_in_night
    from {{ ref('exdate', 'int_action_results') }}
),

-- On a night only held symbols matter. In history all do.
days as (
    select
        days.symbol,
        days.session_date as position_date,
        days.source_file,
        days.ends_early_on,
        actions.offer_id,
        actions.ex_date,
        actions.is_none,
        actions.has_closure,
        actions.effect,
        actions.is_reproduced,
        actions.is_open_question,
        coalesce(actions.terms_source = 'typed', false) as is_typed,
        actions.source_file || ' has ' || actions.terms || '.' as claimed
    from {{ ref('exdate', 'int_symbol_days') }} as days
    cross join {{ ref('exdate', 'stg_run') }} as this_run
    left join actions
        on
            days.symbol = actions.symbol and days.session_date = actions.last_cum_date
            and actions.place_in_night = 1
    where
        this_run.is_history or exists (
            select 1 from {{ ref('exdate', 'int_holdings') }} as holdings
            where
                holdings.symbol = days.symbol and holdings.position_date = days.session_date
                and holdings.standing in ('open', 'expiring')
        )
),

tried as (
    select
        days.symbol,
        days.position_date,
        days.is_typed,
        days.claimed,
        coalesce(days.ex_date, trials.next_session) as ex_date,
        trials.next_source_file as source_file,
        trials.next_source_line as source_line,
        coalesce(trials.listed_strike, trials.missed_strike) as strike_price,
        coalesce(
            trials.comparison,
            'The exchange still lists these contracts for ' || trials.next_session || '.'
        )
            as comparison,
        -- With no action, a few odd strikes are more likely ids that were used again.
        days.is_none is not false
        and (2 * trials.misses <= trials.pairs or trials.origin = 'positions') as is_weak
    from days
    inner join {{ ref('exdate', 'int_trials') }} as trials
        on
            days.symbol = trials.symbol and days.position_date = trials.session_date
            and coalesce(days.offer_id, 0) = trials.offer_id
    where
        case
            when not days.is_none then days.is_reproduced is false and days.effect != 'unknown'
            when trials.is_by_id then trials.misses > 0
            else 2 * trials.misses > trials.pairs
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
        ~ "'Add the circular or a newer list. If you know the terms, save them as a CSV among the inputs instead:', '"
        ~ exdate.action_header() ~ "', symbol || ',' || ex_date || ',<action>,,,,,,,,')"
    ) }}
from tried
where not is_typed

union all

select
    {{ exdate.problem(
        'unexplained_ending', 'actual_expiry_date', 'position_date',
        "concat_ws(chr(10), 'Add the circular or a newer list, with the cash-market bhavcopy of ' || position_date "
        ~ "|| '. If you know the action, save this as a CSV among the inputs instead:', 'symbol,ex_date,action,cum_close', symbol || ',' "
        ~ "|| coalesce(cast(ex_date as string), '<next session>') || ',<merger|demerger>,<close>')",
        at_most="case when is_typed and is_none then 'warning' end", source_line='null'
    ) }}
from days
where ends_early_on <= position_date and has_closure is not true and is_open_question is not true
