{% set word = 'is_remembered, source, voice, listed_symbol, ex_date' %}
{% set details %}
    concat_ws(
        ' ', circular, cast(circular_date as string), cast(published_factor as string),
        cast(is_extraordinary as string), cast(cum_close as string), doubt,
        cast(adjusted_strike_price as string), cast(adjusted_market_lot as string)
    )
{% endset %}

-- This input's claims, and those that earlier runs kept, with each word once. A kept claim that
-- this input displaces stays known, and counts from then on only if the contracts bear it out.
with said as (
    select
        *,
        false as is_remembered
    from {{ ref('exdate', 'int_given_claims') }}
    union all
    select
        *,
        true as is_remembered
    from {{ ref('exdate', 'stg_kept_claims') }}
    where action != 'rename'
),

claims as (
    select
        {{ exdate.claim_columns_of('said', but='symbol terms') }},
        said.is_remembered,
        said.symbol as listed_symbol,
        coalesce(renamed.symbol, said.symbol) as symbol,
        coalesce(said.last_cum_date, calendar.previous_session) as eve,
        coalesce(said.terms, concat_ws(
            ' ',
            said.action,
            {{ exdate.as_written('said.new_shares') }}
            || ':'
            || {{ exdate.as_written('said.held_shares') }},
            {{ exdate.as_written('said.old_face_value') }}
            || ' to ' || {{ exdate.as_written('said.new_face_value') }},
            'at ' || {{ exdate.as_written('said.issue_price') }},
            {{ exdate.as_written('said.dividend') }}
        )) as terms
    from said
    left join {{ ref('exdate', 'int_calendar') }} as calendar on said.ex_date = calendar.day
    left join {{ ref('exdate', 'int_renamed_actions') }} as renamed
        on
            said.symbol = renamed.listed_symbol and said.ex_date = renamed.ex_date
            and said.source != 'circular'
    where said.symbol is not null and said.ex_date is not null
),

-- A word is known by what it says, and not by the name of its file.
words as (
    select
        {{ word }},
        symbol,
        max(eve) as eve,
        max(night) as night,
        min(recency) as recency,
        bool_or(needs_contracts) is true as needs_contracts,
        concat_ws(
            ' ',
            source,
            {{ exdate.sorted_list('terms', "' + '") }},
            substr(md5(concat(count(*), coalesce({{ exdate.sorted_list(details) }}, ''))), 1, 8)
        ) as content
    from claims
    group by {{ word }}, symbol
),

spoken as (
    select distinct
        symbol,
        ex_date,
        source
    from words
    where not is_remembered
),

-- An empty file says that there is no action. No file at all says nothing.
sources as (
    select
        exists (select 1 from spoken) or exists (
            select 1 from {{ ref('exdate', 'stg_input_files') }} as files
            where files.loaded_into in ('corporate_actions', 'circulars')
        ) as are_given
),

weighed as (
    select
        words.*,
        case when not words.is_remembered then nights.position_date end as tonight,
        words.needs_contracts or (words.is_remembered and (
            -- A rerun of a night replaces all that was said of it.
            (nights.position_date is not null and sources.are_given)
            -- A source replaces its own earlier word. Circulars carry their dates, and need not.
            or (words.source != 'circular' and exists (
                select 1 from spoken
                where
                    spoken.symbol = words.symbol and spoken.ex_date = words.ex_date
                    and spoken.source = words.source
            ))
            -- A history of both days replaces an earlier history's word, and never a night's.
            or (
                words.night is null and (cum.is_in_input and ex.is_in_input) is true and exists (
                    select 1 from spoken
                    where spoken.symbol = words.symbol and spoken.ex_date = words.ex_date
                )
            )
        )) as is_displaced
    from words
    cross join sources
    left join
        {{ ref('exdate', 'int_position_dates') }} as nights
        on words.eve = nights.position_date
    left join {{ ref('exdate', 'int_listed_days') }} as cum
        on words.symbol = cum.symbol and words.eve = cum.session_date
    left join {{ ref('exdate', 'int_listed_days') }} as ex
        on words.symbol = ex.symbol and words.ex_date = ex.session_date
),

once as (
    select
        *,
        max(coalesce(tonight, night)) over (partition by symbol, ex_date, content) as left_by,
        row_number() over (
            partition by symbol, ex_date, content
            order by is_remembered, is_displaced, recency, voice, listed_symbol
        ) as copy_number
    from weighed
)

select
    {{ exdate.claim_columns_of('claims', but='voice needs_contracts night') }},
    once.content as voice,
    once.is_displaced as needs_contracts,
    once.left_by as night,
    claims.listed_symbol,
    claims.is_remembered
from claims
inner join once
    on
        claims.is_remembered = once.is_remembered and claims.source = once.source
        and claims.voice = once.voice and claims.listed_symbol = once.listed_symbol
        and claims.ex_date = once.ex_date
where once.copy_number = 1
