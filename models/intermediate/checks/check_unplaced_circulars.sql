-- A circular with no sure symbol or ex-date may be about any night soon after its own date.
with unplaced as (
    select
        circulars.*,
        nights.position_date
    from {{ ref('exdate', 'stg_circulars') }} as circulars
    left join {{ ref('exdate', 'int_calendar') }} as calendar on circulars.ex_date = calendar.day
    cross join {{ ref('exdate', 'int_nights') }} as nights
    where
        (circulars.symbol is null or circulars.ex_date is null)
        and coalesce(
            nights.position_date = calendar.previous_session,
            nights.position_date
            between circulars.circular_date - 1 and circulars.circular_date + 90,
            true
        )
        and (circulars.symbol is null or exists (
            select 1 from {{ ref('exdate', 'int_held_symbols') }} as held
            where
                held.is_open and held.symbol = circulars.symbol
                and held.position_date = nights.position_date
        ))
),

answered as (
    select distinct unplaced.source_file
    from unplaced
    cross join {{ ref('exdate', 'int_claims') }} as claims
    where
        claims.source = 'typed'
        and (claims.circular = unplaced.circular or (
            claims.symbol = unplaced.symbol
            and claims.ex_date >= coalesce(unplaced.circular_date, unplaced.position_date)
        ))
),

questions as (
    select
        *,
        concat_ws(
            chr(10),
            doubt,
            'It may touch the positions of ' || position_date || '. Add a file that holds:',
            '{{ exdate.action_header() }},circular',
            coalesce(symbol, '<symbol>') || ',' || coalesce(cast(ex_date as string), '<ex-date>')
            || ',<action>,,,,,,,,,' || coalesce(circular, '')
        ) as answer
    from unplaced
    where source_file not in (select answered.source_file from answered)
)

select {{ exdate.problem('unclear_circular', 'circular', detail='answer') }}
from questions
