-- Each offer's new strikes against those that the exchange lists for the next session.
-- Offer 0 is that nothing happens, and is tried on every symbol and day.
with options as (
    select * from {{ ref('exdate', 'int_contracts') }}
    where
        instrument = 'OPTSTK' and is_listed and next_session is not null
        and (next_strike_price is not null or not is_matched_by_id)
),

expected as (
    select
        options.*,
        0 as offer_id,
        options.strike_price as expected_strike_price,
        options.strike_price as unrounded_strike_price
    from options

    union all

    select
        options.*,
        offers.offer_id,
        coalesce(strikes.adjusted_strike_price, options.strike_price) as expected_strike_price,
        coalesce(strikes.unrounded_strike_price, options.strike_price) as unrounded_strike_price
    from options
    inner join {{ ref('exdate', 'int_offers') }} as offers
        on options.symbol = offers.symbol and options.session_date = offers.last_cum_date
    left join {{ ref('exdate', 'int_adjusted_strikes') }} as strikes
        on offers.offer_id = strikes.offer_id and options.strike_price = strikes.strike_price
    -- A strike that the user typed says nothing for or against the terms.
    where offers.has_witness and strikes.is_typed is not true
),

next_strikes as (
    select distinct
        session_date,
        symbol,
        expiry_date,
        option_type,
        strike_price
    from {{ ref('exdate', 'int_listings') }}
),

-- With ids, an option is followed to its next strike. Without, its new strike must be listed.
compared as (
    select
        expected.*,
        case
            when expected.is_matched_by_id
                then expected.next_strike_price != expected.expected_strike_price
            else next_strikes.strike_price is null
        end as is_missed,
        {{ exdate.strike_story(
            'expected.strike_price', 'expected.next_strike_price', 'expected.expected_strike_price'
        ) }} as story
    from expected
    left join next_strikes
        on
            expected.next_session = next_strikes.session_date
            and expected.symbol = next_strikes.symbol
            and expected.expiry_date = next_strikes.expiry_date
            and expected.option_type = next_strikes.option_type
            and expected.expected_strike_price = next_strikes.strike_price
)

select
    offer_id,
    symbol,
    session_date,
    next_session,
    min(next_source_file) as next_source_file,
    min(origin) as origin,
    bool_and(is_matched_by_id) as is_by_id,
    count(*) as pairs,
    count(*) filter (where is_missed) as misses,
    2 * count(*) filter (where next_strike_price != strike_price) > count(*) as strikes_moved,
    bool_or(expected_strike_price != strike_price) as moves_strikes,
    bool_and(unrounded_strike_price = expected_strike_price) as needs_no_rounding,
    min(strike_price) filter (where is_missed) as missed_strike,
    min_by(next_strike_price, strike_price) filter (where is_missed) as listed_strike,
    min_by(next_source_line, strike_price) filter (where is_missed) as next_source_line,
    count(*) filter (where is_missed) || ' of ' || count(*) || ' strikes differ. '
    || min_by(story, strike_price) filter (where is_missed) as comparison
from compared
group by offer_id, symbol, session_date, next_session
