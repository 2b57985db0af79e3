{{ config(materialized='ephemeral') }}

-- What later runs must know: each claim on a day whose contracts are known, and each change of
-- symbol. A history keeps all its actions, since their days may come in a later part.
with placed as (
    select
        symbol,
        ex_date,
        voice,
        max(case when price_date = last_cum_date then last_cum_date end) as known_cum_date
    from {{ ref('exdate', 'int_offers') }}
    group by symbol, ex_date, voice
),

claims as (
    select
        known.*,
        coalesce(placed.known_cum_date, known.last_cum_date) as placed_cum_date,
        bool_or(placed.known_cum_date is not null or days.symbol is not null)
            over (partition by known.symbol, known.ex_date) as has_contracts
    from {{ ref('exdate', 'int_known_claims') }} as known
    left join placed
        on
            known.symbol = placed.symbol and known.ex_date = placed.ex_date
            and known.voice = placed.voice
    left join {{ ref('exdate', 'int_listed_days') }} as days
        on known.symbol = days.symbol and known.ex_date = days.session_date
)

select
    {{ exdate.claim(
        none, exdate.claim_columns() | join(' '), symbol='listed_symbol', last_cum_date='placed_cum_date'
    ) }}
from claims
cross join {{ ref('exdate', 'stg_run') }} as this_run
where
    (claims.is_remembered or claims.has_contracts or this_run.is_history)
    and exists (
        select 1 from claims as same_word
        where
            same_word.symbol = claims.symbol and same_word.ex_date = claims.ex_date
            and same_word.voice = claims.voice
            and (same_word.source != 'list' or same_word.action != 'none')
    )
union all
select
    {{ exdate.claim(
        'list', 'source_file source_line new_symbol', symbol='old_symbol', ex_date='change_date',
        action="'rename'", voice="'rename'"
    ) }}
from {{ ref('exdate', 'int_symbol_changes') }}
