{% set whole_day = {'source_line': 'null', 'symbol': 'null', 'ex_date': 'null'} %}

-- Bhavcopies that are missing from a history, cut short, or at odds with another of their day.
with days as (
    select days.* from {{ ref('exdate', 'int_symbol_days') }} as days
    cross join {{ ref('exdate', 'stg_run') }} as this_run
    where this_run.is_history
),

sessions as (
    select
        session_date,
        next_session,
        min(source_file) as source_file,
        bool_or(is_in_input) as is_in_input,
        lead(session_date) over (order by session_date) as next_day,
        lead(bool_or(is_in_input)) over (order by session_date) as is_next_in_input
    from {{ ref('exdate', 'int_listed_days') }}
    where origin in ('bhavcopy', 'master') and exists (select 1 from days)
    group by session_date, next_session
),

gaps as (
    select
        sessions.next_session as position_date,
        case
            when
                sessions.next_session = calendar.previous_session
                then 'It is ' || sessions.next_session
            else 'They are ' || sessions.next_session || ' to ' || calendar.previous_session
        end || '.' as detail,
        -- A longer gap is taken to part two periods that were chosen.
        case when sessions.next_day > sessions.session_date + 31 then 'note' end as at_most
    from sessions
    inner join {{ ref('exdate', 'int_calendar') }} as calendar on sessions.next_day = calendar.day
    where
        sessions.next_day > sessions.next_session and case
            when sessions.next_day <= sessions.session_date + 14
                then sessions.is_in_input or sessions.is_next_in_input
            else sessions.is_in_input and sessions.is_next_in_input
        end
    union distinct
    select
        session_date as position_date,
        'Between ' || session_date || ' and ' || next_session
        || ', the open interest of many symbols moved by more than was traded.' as detail,
        null as at_most
    from days
    where is_session_missing and is_news and is_consecutive
),

-- Contracts that are open on one day, and that the file of the day after lacks.
vanished as (
    select
        days.next_session as position_date,
        days.symbol,
        days.vanished as contracts,
        days.next_day is null as is_for_good
    from days
    inner join sessions on days.session_date = sessions.session_date
    where
        days.vanished > 0 and (days.is_in_input or sessions.is_next_in_input)
        and not (days.has_moved and days.is_consecutive)
        and not exists (
            select 1 from {{ ref('exdate', 'int_events') }} as events
            where
                events.symbol = days.symbol and events.last_cum_date = days.session_date
                and events.effect != 'unknown'
        )
),

-- And those that the file of the day before lacks, though they hold more than was traded.
arrived as (
    select
        listings.previous_session as position_date,
        listings.symbol,
        count(*) filter (
            where eve.symbol is null
            and not {{ exdate.is_conserved('0', 'listings', 'lots.largest_lot') }}
        ) as contracts,
        count(*) as open_contracts
    from {{ ref('exdate', 'int_listings') }} as listings
    inner join {{ ref('exdate', 'int_lots') }} as lots
        on
            listings.session_date = lots.session_date and listings.symbol = lots.symbol
            and listings.expiry_date = lots.expiry_date
    left join {{ ref('exdate', 'int_listings') }} as eve
        on
            listings.previous_session = eve.session_date and listings.symbol = eve.symbol
            and listings.expiry_date = eve.expiry_date and listings.option_type = eve.option_type
            and listings.strike_price = eve.strike_price
    where
        listings.is_bhavcopy and listings.open_interest > 0
        and listings.previous_session in (
            select days.session_date from days
            where days.is_consecutive and days.origin = 'bhavcopy'
        )
    group by listings.previous_session, listings.symbol
),

lacking as (
    select
        position_date,
        symbol,
        contracts,
        is_for_good
    from vanished
    union all
    select
        position_date,
        symbol,
        0 as contracts,
        false as is_for_good
    from arrived
    where
        4 * contracts >= open_contracts
        and not exists (
            select 1 from {{ ref('exdate', 'int_recalled_days') }} as eves
            where
                eves.symbol = arrived.symbol and eves.session_date = arrived.position_date
                and (not eves.is_whole or eves.origin != 'bhavcopy')
        )
        and not exists (
            select 1 from {{ ref('exdate', 'int_steps') }} as steps
            where steps.new_symbol = arrived.symbol and steps.session_date = arrived.position_date
        )
),

-- One or two symbols that never come back may have merged. Anything else is a fault of the file.
faults as (
    select
        lacking.position_date,
        sessions.source_file,
        min(lacking.symbol) as first_symbol,
        count(distinct lacking.symbol) as symbols,
        count(distinct lacking.symbol) > 2 or not bool_and(lacking.is_for_good) as is_cut
    from lacking
    inner join sessions on lacking.position_date = sessions.session_date
    group by lacking.position_date, sessions.source_file
),

mergers as (
    select
        vanished.*,
        faults.source_file
    from vanished
    inner join faults on vanished.position_date = faults.position_date
    where not faults.is_cut
),

copies as (
    select
        position_date,
        symbol,
        source_file,
        sum(
            {{ exdate.key_hash(
                ['expiry_date', 'strike_price', 'option_type', 'settlement_price']
            ) }}
            % 1000003
        )
            as digest,
        sum(open_interest) as open_interest,
        sum(market_lot) as lots
    from {{ ref('exdate', 'stg_contracts') }}
    where is_listing and other_market is null and instrument in ('FUTSTK', 'OPTSTK')
    group by position_date, symbol, source_file
),

disputed as (
    select
        position_date,
        symbol,
        source_file,
        min(digest) over same_day != max(digest) over same_day
        or min(open_interest) over same_day != max(open_interest) over same_day
        or min(lots) over same_day != max(lots) over same_day as differs
    from copies
    window same_day as (partition by position_date, symbol)
)

select
    {{ exdate.problem(
        'missing_session', 'session', 'position_date', 'detail', 'at_most', source_file='null', **whole_day
    ) }}
from gaps

union all

select
    {{ exdate.problem(
        'cut_bhavcopy', 'session', 'position_date',
        "'They are in ' || first_symbol || case when symbols > 1 then ' and ' || (symbols - 1) || ' more' else '' end || '.'",
        **whole_day
    ) }}
from faults
where is_cut

union all

select
    {{ exdate.problem(
        'contracts_vanish', 'session', 'position_date',
        "symbol || ' had ' || contracts || ' open, and has none from ' || position_date || ' on.'",
        source_line='null', ex_date='position_date'
    ) }}
from mergers

union all

select
    {{ exdate.problem(
        'differing_bhavcopies', 'session', 'position_date',
        "'They are ' || " ~ exdate.sorted_list('source_file', "' and '") ~ " || ', and differ in ' || min(symbol) || '.'",
        source_file='min(source_file)', **whole_day
    ) }}
from disputed
where differs
group by position_date
