-- The record of the last night before a bhavcopy says what each listed strike should have become.
-- It is read as earlier runs left it, since a warehouse of format 1 has no such mart.
-- depends_on: {{ ref('exdate', 'listed_contracts') }}
with theirs as (
    select * from {{ ref('exdate', 'stg_exchange_contracts') }}
),

ours as (
    {{ exdate.earlier_rows(
        'listed_contracts',
        'position_date symbol instrument_id expiry_date option_type strike_price expected_strike_price'
    ) }}
),

last_nights as (
    select
        days.trade_date,
        max(nights.position_date) as position_date
    from (select distinct trade_date from theirs) as days
    inner join {{ ref('exdate', 'run_dates') }} as nights
        on nights.position_date between days.trade_date - 5 and days.trade_date - 1
    group by days.trade_date
)

select
    ours.position_date,
    theirs.trade_date as ex_date,
    ours.symbol,
    theirs.instrument,
    ours.expiry_date,
    ours.strike_price,
    ours.option_type,
    theirs.source_file,
    theirs.source_line,
    case when theirs.strike_price != ours.expected_strike_price then 'differs' end as difference,
    'strike_price' as field,
    cast(ours.expected_strike_price as string) as ours,
    cast(theirs.strike_price as string) as theirs
from ours
inner join last_nights on ours.position_date = last_nights.position_date
inner join theirs
    on
        last_nights.trade_date = theirs.trade_date
        and ours.instrument_id = theirs.instrument_id
        and ours.symbol = theirs.symbol
        and ours.expiry_date = theirs.expiry_date
        and ours.option_type = theirs.option_type
