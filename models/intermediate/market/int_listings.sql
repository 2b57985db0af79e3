{% set contract = 'symbol, instrument_id, trading_symbol, instrument, expiry_date, strike_price,
    option_type, market_lot' %}

with listed as (
    select
        source_file, source_line, position_date as session_date, {{ contract }},
        actual_expiry_date, true as is_bhavcopy
    from {{ ref('exdate', 'stg_contracts') }}
    where is_listing and other_market is null and instrument in ('FUTSTK', 'OPTSTK')

    union all

    select
        master.source_file, master.source_line, master.session_date, {{ contract }},
        null as actual_expiry_date, false as is_bhavcopy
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
        ) as file_rank,
        row_number() over (
            partition by
                session_date, symbol, source_file, expiry_date, option_type,
                coalesce(instrument_id, cast(strike_price as string))
            order by source_line
        ) as copy_number
    from listed
    where symbol is not null
)

select
    ranked.source_file, ranked.source_line, ranked.session_date, {{ contract }},
    ranked.actual_expiry_date, ranked.is_bhavcopy, calendar.previous_session
from ranked
inner join {{ ref('exdate', 'int_calendar') }} as calendar on ranked.session_date = calendar.day
where ranked.file_rank = 1 and ranked.copy_number = 1
