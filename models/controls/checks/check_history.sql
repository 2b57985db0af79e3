-- What `exdate history` published on no source's word, or could not, or otherwise than a night did.
with days as (
    select days.* from {{ ref('exdate', 'int_symbol_days') }} as days
    cross join {{ ref('exdate', 'stg_run') }} as this_run
    where this_run.is_history and days.is_news
),

shown as (
    select
        shown.*,
        shown.last_cum_date as position_date,
        shown.witness_file as source_file,
        case
            when shown.is_explained
                then
                    'The rights lack their close. Add the cash bhavcopy of '
                    || shown.last_cum_date
                    || ' for the exact factor.'
            else
                coalesce(
                    actions.source_file || ' has ' || actions.terms || '.',
                    'No source has an action on it.'
                )
        end as claimed,
        actions.symbol is not null or exists (
            select 1 from {{ ref('exdate', 'int_known_claims') }} as claims
            where claims.source = 'list'
        ) as has_source
    from {{ ref('exdate', 'int_rows_to_type') }} as shown
    inner join days on shown.symbol = days.symbol and shown.last_cum_date = days.session_date
    left join {{ ref('exdate', 'int_actions') }} as actions
        on shown.symbol = actions.symbol and shown.ex_date = actions.ex_date
),

gaps as (
    select
        questions.question,
        days.symbol,
        days.session_date as position_date,
        days.next_day,
        days.comparison,
        actions.ex_date,
        actions.last_cum_date,
        actions.terms,
        actions.source_line,
        coalesce(actions.source_file, days.next_source_file) as source_file
    from {{ ref('exdate', 'int_questions') }} as questions
    inner join days on questions.symbol = days.symbol and questions.session_date = days.session_date
    left join {{ ref('exdate', 'int_actions') }} as actions on questions.offer_id = actions.offer_id
    -- Between two parts of a history there may be a third to come.
    where (days.is_in_input and days.is_next_in_input) or days.next_day <= days.session_date + 14
),

nights as (
    {{ exdate.earlier_rows(
        'corporate_actions', 'position_date symbol ex_date terms factor dividend_deducted status'
    ) }}
),

restated as (
    select
        nights.position_date,
        nights.symbol,
        nights.ex_date,
        nights.terms,
        days.source_file,
        coalesce(events.terms, 'no adjustment') as known_terms
    from nights
    inner join days on nights.symbol = days.symbol and nights.position_date = days.session_date
    left join {{ ref('exdate', 'int_events') }} as events
        on
            days.symbol = events.symbol
            and days.session_date = events.last_cum_date
            and events.effect = 'adjusts'
    where
        case
            when
                nights.status != 'adjusted'
                then nights.status != 'closed' and events.symbol is not null
            else
                (nights.factor is distinct from events.factor)
                or (nights.dividend_deducted is distinct from events.dividend_deducted)
        end
)

select
    {{ exdate.problem(
        'terms_from_contracts', 'action', 'terms', 'concat_ws(chr(10), claimed, advice)', source_line='null'
    ) }}
from shown
where has_source

union all

select
    {{ exdate.problem(
        'no_list_given', detail="'They are ' || " ~ exdate.sorted_list('symbol') ~ " || '.'",
        source_file='null', source_line='null', symbol='null', position_date='null', ex_date='null'
    ) }}
from shown
where not has_source
having count(*) > 0

union all

select
    {{ exdate.problem(
        'missing_last_cum_date', 'last_cum_date',
        detail="symbol || ' has ' || terms || ' with the ex-date ' || ex_date || '.'"
    ) }}
from gaps
where question = 'last cum date missing'

union all

select
    {{ exdate.problem(
        'unexplained_strikes', 'strike_price', 'null',
        "comparison || ' It happened between ' || position_date || ' and ' || next_day || '. Add the bhavcopies of those days.'"
    ) }}
from gaps
where question = 'moved in a gap'

union all

select
    {{ exdate.problem(
        'missed_adjustment', 'action', 'terms',
        "'The night had ' || terms || ', and the history has ' || known_terms || '. Run ' || position_date || ' again.'",
        source_line='null'
    ) }}
from restated
