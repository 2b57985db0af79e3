-- The rules chose each figure. This finds the row of the input that states it, and decides nothing.
with actions as (
    select * from {{ ref('exdate', 'int_actions') }}
    where {{ exdate.is_published('last_cum_date') }}
),

held as (
    select distinct
        actions.offer_id,
        actions.last_cum_date,
        actions.symbol,
        actions.ex_date,
        actions.source,
        actions.cum_close,
        actions.figures_voice,
        actions.voice,
        contracts.expiry_date,
        lots.adjusted_market_lot,
        lots.lot_source,
        strikes.strike_price,
        strikes.adjusted_strike_price
    from actions
    inner join {{ ref('exdate', 'int_held_contracts') }} as contracts
        on actions.offer_id = contracts.offer_id
    left join {{ ref('exdate', 'int_adjusted_lots') }} as lots
        on actions.offer_id = lots.offer_id and contracts.expiry_date = lots.expiry_date
    left join {{ ref('exdate', 'int_adjusted_strikes') }} as strikes
        on
            actions.offer_id = strikes.offer_id and contracts.strike_price = strikes.strike_price
            and strikes.strike_source = 'published'
    where contracts.fate = 'ends' or (contracts.fate = 'carried' and lots.offer_id is not null)
),

-- Of several rows that state one figure, the one with the lowest `remoteness` is cited.
statements as (
    select
        held.offer_id,
        claims.action as term,
        cast(null as date) as expiry_date,
        cast(null as decimal(18, 2)) as strike_price,
        claims.source_file,
        claims.source_line,
        case
            when claims.voice = held.voice then 1
            else 2  -- The list's dividend stands beside a circular that does not mention it.
        end as remoteness
    from held
    inner join {{ ref('exdate', 'int_claims') }} as claims
        on held.symbol = claims.symbol and held.ex_date = claims.ex_date
    where
        claims.voice = held.voice or (
            held.source = 'circular' and claims.source = 'list' and claims.action = 'dividend'
            and not claims.needs_contracts
        )

    union all

    select
        held.offer_id,
        'cum_close' as term,
        null as expiry_date,
        null as strike_price,
        closes.source_file,
        closes.source_line,
        1 as remoteness
    from held
    inner join {{ ref('exdate', 'stg_cash_closes') }} as closes
        on
            held.symbol = closes.symbol and held.last_cum_date = closes.trade_date
            and held.cum_close = closes.close_price and closes.other_market is null

    union all

    select
        held.offer_id,
        quotes.field as term,
        held.expiry_date,
        null as strike_price,
        quotes.source_file,
        quotes.source_line,
        1 as remoteness
    from held
    inner join {{ ref('exdate', 'int_quotes') }} as quotes
        on
            held.symbol = quotes.symbol and held.last_cum_date = quotes.position_date
            and held.expiry_date = quotes.expiry_date

    union all

    select
        held.offer_id,
        'adjusted_market_lot' as term,
        held.expiry_date,
        null as strike_price,
        listed.source_file,
        listed.source_line,
        2 as remoteness
    from held
    inner join {{ ref('exdate', 'int_listings') }} as listed
        on
            held.symbol = listed.symbol and held.ex_date = listed.session_date
            and held.expiry_date = listed.expiry_date
            and held.adjusted_market_lot = listed.market_lot
    where held.lot_source = 'published'

    union all

    select
        held.offer_id,
        'adjusted_market_lot' as term,
        held.expiry_date,
        null as strike_price,
        printed.source_file,
        printed.source_line,
        3 as remoteness
    from held
    inner join {{ ref('exdate', 'int_known_claims') }} as printed
        on
            held.symbol = printed.symbol and held.figures_voice = printed.voice
            and held.adjusted_market_lot = printed.adjusted_market_lot

    union all

    select
        held.offer_id,
        'adjusted_strike_price' as term,
        null as expiry_date,
        held.strike_price,
        figures.source_file,
        figures.source_line,
        case when figures.source = 'typed' then 1 else 2 end as remoteness
    from held
    inner join {{ ref('exdate', 'int_known_claims') }} as figures
        on
            held.symbol = figures.symbol and held.ex_date = figures.ex_date
            and held.strike_price = figures.strike_price
            and held.adjusted_strike_price = figures.adjusted_strike_price
    where
        figures.voice = held.figures_voice
        or (figures.source = 'typed' and not figures.needs_contracts)
),

ranked as (
    select
        *,
        row_number() over (
            partition by offer_id, term, expiry_date, strike_price
            order by remoteness, source_file, source_line
        ) as place
    from statements
),

words as (
    select
        source_file,
        source_line,
        action,
        min(source_words) as source_words
    from {{ ref('exdate', 'stg_circulars') }}
    group by source_file, source_line, action
)

select
    actions.last_cum_date as position_date,
    actions.symbol,
    actions.ex_date,
    ranked.term,
    ranked.expiry_date,
    ranked.strike_price,
    ranked.source_file,
    ranked.source_line,
    words.source_words
from ranked
inner join actions on ranked.offer_id = actions.offer_id
left join words
    on
        ranked.source_file = words.source_file and ranked.source_line = words.source_line
        and ranked.term = words.action
where ranked.place = 1
