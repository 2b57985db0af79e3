{{ config(materialized='ephemeral') }}

-- What the exchange's contracts claim by themselves: terms, a closure, or that nothing happens.
with known as (
    select * from {{ ref('exdate', 'int_known_claims') }}
    where action != 'figure' and not needs_contracts and not is_remembered
),

shown as (
    select
        shown.*,
        days.next_source_file as source_file,
        case
            when
                shown.action = 'dividend'
                then 'dividend ' || {{ exdate.as_written('shown.dividend') }}
            else
                'factor '
                || {{ exdate.as_written('coalesce(shown.factor, ' ~ exdate.from_millionths(
                exdate.nearest('shown.become_shares * 1000000', 'shown.held_shares')
            ) ~ ')') }}
        end as terms
    from {{ ref('exdate', 'int_shown_terms') }} as shown
    inner join {{ ref('exdate', 'int_symbol_days') }} as days
        on shown.session_date = days.session_date and shown.symbol = days.symbol
),

-- A preview also sees a closure that is still to come.
endings as (
    select
        days.symbol,
        days.ends_early_on as last_cum_date,
        calendar.next_session as ex_date,
        bool_or(days.ends_early_on = days.session_date) as has_ended,
        max_by(days.source_file, days.session_date) as source_file
    from {{ ref('exdate', 'int_symbol_days') }} as days
    inner join {{ ref('exdate', 'int_calendar') }} as calendar on days.ends_early_on = calendar.day
    cross join {{ ref('exdate', 'stg_run') }} as this_run
    where
        days.origin = 'bhavcopy' and (
            days.ends_early_on = days.session_date
            or (this_run.preview_days is not null and days.ends_early_on > days.session_date)
        )
    group by all
),

lists as (
    select
        source_file,
        min(ex_date) as first_ex_date,
        max(ex_date) as last_ex_date
    from {{ ref('exdate', 'stg_corporate_actions') }}
    where is_listed
    group by source_file
),

-- That nothing happens is a word too, where a list that could have had the action lacks it. With
-- no list at all, it stands only against circulars that give no terms.
doubted as (
    select
        symbol,
        ex_date,
        min(source_file) as source_file
    from known
    where source = 'circular'
    group by symbol, ex_date
    having bool_and(action = 'review') or exists (select 1 from lists)
    union all
    select
        known.symbol,
        known.ex_date,
        lists.source_file
    from known
    inner join lists on known.ex_date between lists.first_ex_date and lists.last_ex_date + 31
    where
        known.source = 'list' and known.action != 'none' and not exists (
            select 1 from {{ ref('exdate', 'stg_corporate_actions') }} as listed
            where
                listed.source_file = lists.source_file and listed.symbol = known.listed_symbol
                and listed.ex_date = known.ex_date
        )
),

denials as (
    select
        symbol,
        ex_date,
        min(source_file) as source_file
    from doubted
    group by symbol, ex_date
)

select
    {{ exdate.claim(
        'contracts', 'source_file symbol action terms dividend', voice="'contracts ' || terms",
        ex_date='next_day', last_cum_date='session_date', published_factor='factor',
        new_shares="case when action = 'bonus' then become_shares - held_shares end",
        held_shares="case when action = 'bonus' then held_shares end",
        old_face_value="case when action = 'consolidation' then become_shares end",
        new_face_value="case when action = 'consolidation' then held_shares end",
        is_extraordinary="case when action = 'dividend' then true end", needs_contracts='true'
    ) }}
from shown
union all
select
    {{ exdate.claim(
        'contracts', 'source_file symbol ex_date last_cum_date', voice="'contracts closure'",
        action="'merger or demerger'", terms="'merger or demerger'", needs_contracts='has_ended'
    ) }}
from endings
union all
select
    {{ exdate.claim(
        'contracts', 'source_file symbol ex_date', voice="'contracts none'", action="'none'",
        terms="'none'", needs_contracts='true'
    ) }}
from denials
