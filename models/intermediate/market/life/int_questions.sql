-- Each symbol and day after which it is not known what became of the contracts, and why.
with days as (
    select * from {{ ref('exdate', 'int_symbol_days') }}
),

-- An action whose last cum date fell between two days that are known.
passed_over as (
    select
        days.session_date,
        days.symbol,
        min(actions.offer_id) as offer_id
    from days
    inner join {{ ref('exdate', 'int_actions') }} as actions
        on
            days.symbol = actions.symbol and days.session_date < actions.last_cum_date
            and days.next_day > actions.last_cum_date
    where
        actions.effect != 'nothing' and (days.pairs is null or days.has_moved or days.misses > 0)
        and (days.last_day > actions.last_cum_date or actions.takes_factor)
    group by days.session_date, days.symbol
),

-- A file that has one symbol alone says nothing by lacking it next day.
whole_files as (
    select distinct
        session_date,
        source_file
    from days
    where is_consecutive
),

judged as (
    select
        days.session_date,
        days.symbol,
        days.next_day,
        days.next_session,
        passed_over.offer_id,
        case
            when passed_over.symbol is not null then 'last cum date missing'
            when events.effect in ('adjusts', 'closes') then null
            when days.has_moved and days.is_consecutive and days.origin != 'positions' then 'moved'
            when days.has_moved and days.are_both_whole then 'moved in a gap'
            when events.effect = 'unknown' and not days.has_witness then 'undecided'
            when days.vanished > 0 and days.next_day is null and whole_files.source_file is not null
                then 'vanished'
        end as question
    from days
    left join {{ ref('exdate', 'int_events') }} as events
        on days.symbol = events.symbol and days.session_date = events.last_cum_date
    left join passed_over
        on days.symbol = passed_over.symbol and days.session_date = passed_over.session_date
    left join whole_files
        on
            days.session_date = whole_files.session_date
            and days.source_file = whole_files.source_file
)

select
    session_date,
    symbol,
    question,
    offer_id,
    -- Within a gap, the terms are unknown up to its end.
    case
        when next_day > next_session and question != 'undecided' then next_day - 1 else session_date
    end
        as valid_to,
    case when question != 'undecided' and next_day is not null then next_day else next_session end
        as starts_on
from judged
where question is not null
