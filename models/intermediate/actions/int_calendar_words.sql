{{ config(materialized='ephemeral') }}

-- What each source says of a day. The lowest precedence wins.
with own_calendar as (
    select * from {{ ref('exdate', 'stg_calendar') }}
    where is_session is not null
),

masters as (
    select distinct
        session_date,
        evening_date
    from {{ ref('exdate', 'stg_contract_master') }}
),

proven_sessions as (
    select position_date as calendar_date from {{ ref('exdate', 'stg_contracts') }}
    where is_listing and other_market is null
    union distinct
    select trade_date as calendar_date from {{ ref('exdate', 'stg_cash_closes') }}
    where other_market is null
    union distinct
    select session_date as calendar_date from masters
)

select
    calendar_date,
    true as is_session,
    false as is_provisional,
    1 as precedence
from proven_sessions

union all

select
    calendar_date,
    is_session or is_diwali as is_session,
    is_diwali as is_provisional,
    case when is_official then 4 else 2 end as precedence
from own_calendar

union all

select
    calendar_date,
    is_session,
    is_provisional,
    case when is_provisional then 7 when is_session then 3 else 5 end as precedence
from {{ ref('exdate', 'trading_calendar') }}
-- NSE's own list of a year replaces the provisional one.
where
    not is_provisional
    or year(calendar_date) not in (
        select year(own_calendar.calendar_date) from own_calendar
        where own_calendar.is_official and own_calendar.calendar_date is not null
    )
