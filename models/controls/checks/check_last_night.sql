with earlier as (
    {{ exdate.earlier_rows(
        'listed_contracts',
        'position_date symbol instrument_id expiry_date option_type strike_price expected_strike_price'
    ) }}
),

-- Tonight's listing shows what the exchange did overnight, after the last night that was run.
pairs as (
    select
        nights.position_date,
        nights.last_night,
        nights.previous_session,
        earlier.symbol,
        listings.source_file,
        listings.source_line,
        listings.strike_price,
        listings.strike_price != earlier.expected_strike_price as differs,
        {{ exdate.strike_story(
            'earlier.strike_price', 'listings.strike_price', 'earlier.expected_strike_price'
        ) }} as story
    from {{ ref('exdate', 'int_nights') }} as nights
    inner join earlier on nights.last_night = earlier.position_date
    inner join {{ ref('exdate', 'int_listings') }} as listings
        on
            nights.position_date = listings.session_date
            and earlier.instrument_id = listings.instrument_id
            and earlier.symbol = listings.symbol
            and earlier.expiry_date = listings.expiry_date
            and earlier.option_type = listings.option_type
),

compared as (
    select
        position_date,
        last_night,
        previous_session,
        symbol,
        min(source_file) as source_file,
        min(source_line) filter (where differs) as source_line,
        min_by(strike_price, source_line) filter (where differs) as listed_strike,
        count(*) as pairs,
        count(*) filter (where differs) as differences,
        count(*) filter (where differs) || ' of ' || count(*) || ' strikes differ. '
        || min_by(story, source_line) filter (where differs) as comparison
    from pairs
    group by position_date, last_night, previous_session, symbol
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
