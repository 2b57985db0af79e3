with listed as (
    select
        source_file,
        source_line,
        position_date as session_date,
        symbol,
        instrument_id,
        instrument,
        expiry_date,
        coalesce(actual_expiry_date, expiry_date) as last_day,
        strike_price,
        option_type,
        market_lot,
        true as is_bhavcopy
    from {{ ref('exdate', 'stg_contracts') }}
    where is_listing and other_market is null and instrument in ('FUTSTK', 'OPTSTK')

    union all

    select
        master.source_file,
        master.source_line,
        master.session_date,
        master.symbol,
        master.instrument_id,
        master.instrument,
        master.expiry_date,
        master.expiry_date as last_day,
        master.strike_price,
        master.option_type,
        master.market_lot,
        false as is_bhavcopy
    from {{ ref('exdate', 'stg_contract_master') }} as master
    inner join {{ ref('exdate', 'int_calendar') }} as calendar
        on master.session_date = calendar.day
    -- One saved before the evening of the previous session cannot show that night's changes.
    where coalesce(master.evening_date >= calendar.previous_session, true)
),

-- One file speaks for a symbol and session: a bhavcopy before a master.
ranked as (
    select
        *,
        dense_rank() over (
            partition by session_date, symbol order by is_bhavcopy desc, source_file desc
        ) as file_rank
    from listed
    where symbol in (select held.symbol from {{ ref('exdate', 'int_held_symbols') }} as held)
),

listings as (
    select
        ranked.*,
        calendar.previous_session
    from ranked
    inner join {{ ref('exdate', 'int_calendar') }} as calendar
        on ranked.session_date = calendar.day
    where ranked.file_rank = 1
)

select
    today.*,
    tomorrow.session_date as next_session,
    tomorrow.strike_price as next_strike_price,
    tomorrow.source_file as next_source_file,
    tomorrow.source_line as next_source_line
from listings as today
-- An id is used again once its contract has ended, so all else must match too.
left join listings as tomorrow
    on
        today.session_date = tomorrow.previous_session
        and today.instrument_id = tomorrow.instrument_id
        and today.symbol = tomorrow.symbol
        and today.expiry_date = tomorrow.expiry_date
        and today.option_type = tomorrow.option_type
        and today.last_day > today.session_date
        and today.instrument = 'OPTSTK'
