-- A circular that gives no terms displaces nothing. Where it is the word that counts,
-- check_open_questions asks for the terms.
with circulars as (
    select
        source_file,
        symbol,
        ex_date,
        circular,
        circular_date,
        may_withdraw,
        min(source_line) as source_line,
        coalesce(min(doubt), 'It does not name its symbol and its ex-date.') as doubt
    from {{ ref('exdate', 'int_circular_claims') }}
    where action = 'review' or symbol is null or ex_date is null
    group by all
),

actions as (
    select * from {{ ref('exdate', 'int_action_results') }}
),

set_aside as (
    select
        circulars.*,
        actions.position_date,
        actions.source = 'typed' or actions.verdict = 'reproduced' or actions.is_open_question
            as is_moot,
        actions.source_file as other_file
    from circulars
    inner join actions on circulars.symbol = actions.symbol and circulars.ex_date = actions.ex_date
    where actions.matters and actions.source_file is distinct from circulars.source_file
),

-- One with no sure symbol or ex-date, or that may move an action, may touch any night soon after.
at_large as (
    select
        circulars.*,
        held.position_date,
        bool_or(days.has_witness or actions.verdict = 'reproduced') is true as is_witnessed,
        min(case when actions.position_date = held.position_date then actions.source_file end)
            as tonights_file,
        count(actions.symbol) > 0 as has_other_source,
        bool_or(actions.circular_date > circulars.circular_date) is true as is_announced_again
    from circulars
    left join {{ ref('exdate', 'int_calendar') }} as calendar on circulars.ex_date = calendar.day
    cross join {{ ref('exdate', 'int_held_symbols') }} as held
    left join {{ ref('exdate', 'int_symbol_days') }} as days
        on held.symbol = days.symbol and held.position_date = days.session_date
    left join actions
        on
            circulars.symbol = actions.symbol and not actions.is_none
            and circulars.source_file != actions.source_file
            and actions.ex_date > coalesce(circulars.circular_date, held.position_date)
    where
        (circulars.symbol is null or circulars.ex_date is null or circulars.may_withdraw)
        and held.is_open and coalesce(circulars.symbol = held.symbol, true)
        and case
            when calendar.day is null
                then coalesce(held.position_date - 90 <= circulars.circular_date, true)
            when circulars.symbol is null then held.position_date = calendar.previous_session
            else held.position_date != calendar.previous_session
        end
        and coalesce(circulars.circular_date <= held.position_date + 1, true)
        and not exists (
            select 1 from {{ ref('exdate', 'int_claims') }} as typed
            where
                typed.source = 'typed'
                and not typed.needs_contracts
                and typed.circular = circulars.circular
        )
        and not exists (
            select 1 from {{ ref('exdate', 'int_claims') }} as typed
            where
                typed.source = 'typed'
                and not typed.needs_contracts
                and typed.symbol = circulars.symbol
                and typed.ex_date >= coalesce(circulars.circular_date, held.position_date)
        )
    group by all
),

judged as (
    select
        *,
        not is_witnessed and (not has_other_source or (
            may_withdraw and tonights_file is not null and not is_announced_again
        )) as must_stop
    from at_large
    where symbol is null or ex_date is null or tonights_file is not null
)

select
    {{ exdate.problem(
        'circular_set_aside', 'circular', detail="concat_ws(' ', doubt, 'The word of ' || other_file || ' stands.')",
        at_most="case when is_moot then 'note' end"
    ) }}
from set_aside

union all

select
    {{ exdate.problem(
        'circular_set_aside', 'circular', detail='doubt',
        at_most="case when is_witnessed or tonights_file is null then 'note' end"
    ) }}
from judged
where not must_stop

union all

select
    {{ exdate.problem('unclear_circular', 'circular', detail="concat_ws(chr(10), doubt, "
        ~ "'It may touch the positions of ' || position_date || '. Read it, and save its terms as a CSV among the inputs. "
        ~ "The action none says that nothing is adjusted:', '" ~ exdate.action_header() ~ ",circular', "
        ~ "coalesce(symbol, '<symbol>') || ',' || coalesce(cast(case when not may_withdraw then ex_date end as string), '<ex-date>') "
        ~ "|| ',<action>,,,,,,,,,' || coalesce(circular, ''))") }}
from judged
where must_stop

union all

-- The words of a withdrawal may look routine. Only the contracts can show that they are.
select
    {{ exdate.problem(
        'circular_may_withdraw', 'circular', 'doubtful.circular',
        "'It says: \"' || doubtful.doubtful_sentence || '\"'",
        source_file='doubtful.source_file', source_line='doubtful.source_line',
        symbol='actions.symbol', ex_date='actions.ex_date'
    ) }}
from {{ ref('exdate', 'stg_circulars') }} as doubtful
inner join actions on coalesce(doubtful.symbol = actions.symbol, true)
where
    doubtful.doubtful_sentence is not null and doubtful.item = 1
    and actions.matters and actions.effect in ('adjusts', 'closes')
    and actions.verdict != 'reproduced' and actions.source != 'typed'
    and coalesce(
        actions.ex_date between doubtful.circular_date and doubtful.circular_date + 90, true
    )
