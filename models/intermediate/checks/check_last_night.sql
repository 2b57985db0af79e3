-- Tonight's listing shows what the exchange did overnight, after the last night that was run.
with compared as (
    select
        nights.position_date,
        nights.last_night,
        nights.previous_session,
        earlier.symbol,
        min(listings.source_file) as source_file,
        {{ exdate.strike_comparison('listings.strike_price', 'listings.source_line', 'earlier.') }}
    from {{ ref('exdate', 'int_nights') }} as nights
    inner join {{ ref('exdate', 'stg_earlier_listings') }} as earlier
        on nights.last_night = earlier.position_date
    inner join {{ ref('exdate', 'int_listings') }} as listings
        on
            nights.position_date = listings.session_date
            and earlier.instrument_id = listings.instrument_id
            and earlier.symbol = listings.symbol
            and earlier.expiry_date = listings.expiry_date
            and earlier.option_type = listings.option_type
    group by nights.position_date, nights.last_night, nights.previous_session, earlier.symbol
)

select
    {{ exdate.problem(
        'missed_adjustment', 'strike_price', 'listed_strike',
        "comparison || ' Run ' || last_night || ' again, with its own input and this bhavcopy.'",
        ex_date='position_date'
    ) }}
from compared
where differences > 0 and last_night = previous_session

union all

-- Over several sessions ids are used again, so only a move of most strikes counts.
select
    {{ exdate.problem(
        'missed_adjustment', 'strike_price', 'listed_strike',
        "comparison || ' It happened on a night from ' || last_night || ' to ' || previous_session || '. Run those not yet run.'",
        ex_date='null'
    ) }}
from compared
where 2 * differences > pairs and last_night < previous_session
