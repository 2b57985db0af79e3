-- Each offer's new strikes against the next session's contracts. With ids, an option
-- is followed to its next strike. Without, an open option must be listed under its new strike, with
-- open interest that it could have carried there.
with expected as (
    select
        options.*,
        offers.offer_id,
        coalesce(strikes.adjusted_strike_price, options.strike_price) as expected_strike_price,
        coalesce(strikes.unrounded_strike_price, options.strike_price) as unrounded_strike_price,
        case
            when options.is_matched_by_id then options.next_strike_price is not null
            else coalesce(options.open_interest > 0, true)
        end as is_tested,
        adjustments.factor is not null as is_scaled,
        {{ exdate.quotient(
            'options.open_interest * ' ~ exdate.millionths('adjustments.divisor'),
            exdate.millionths('adjustments.multiplier')
        ) }} as shares
    from {{ ref('exdate', 'int_contracts') }} as options
    inner join {{ ref('exdate', 'int_offers') }} as offers
        on options.symbol = offers.symbol and options.session_date = offers.last_cum_date
    inner join {{ ref('exdate', 'int_adjustments') }} as adjustments
        on offers.offer_id = adjustments.offer_id
    left join {{ ref('exdate', 'int_adjusted_strikes') }} as strikes
        on offers.offer_id = strikes.offer_id and options.strike_price = strikes.strike_price
    where
        offers.has_witness and options.instrument = 'OPTSTK' and options.is_listed
        and options.is_witnessed
        -- A strike that the user typed says nothing for or against the terms.
        and strikes.is_typed is not true
),

compared as (
    select
        expected.*,
        tomorrow.strike_price is not null as is_listed_so,
        tomorrow.strike_price is not null
        and coalesce(tomorrow.open_interest > 0, true) as is_open_so,
        expected.is_tested and coalesce(
            expected.next_strike_price != expected.expected_strike_price,
            tomorrow.strike_price is null
        ) as is_gone,
        expected.is_tested and not expected.is_matched_by_id and not {{ exdate.is_conserved(
            'expected.shares', 'tomorrow', 'expected.largest_lot', 'expected.is_scaled'
        ) }} as breaks_the_law,
        {{ exdate.strike_story(
            'expected.strike_price', 'expected.next_strike_price', 'expected.expected_strike_price'
        ) }} as story
    from expected
    left join {{ ref('exdate', 'int_listings') }} as tomorrow
        on
            expected.next_day = tomorrow.session_date and expected.next_symbol = tomorrow.symbol
            and expected.next_expiry_date = tomorrow.expiry_date
            and expected.option_type = tomorrow.option_type
            and expected.expected_strike_price = tomorrow.strike_price
            and tomorrow.is_found_by_strike
),

counted as (
    select
        compared.offer_id,
        compared.session_date,
        days.is_by_id,
        days.is_by_open_interest,
        days.is_session_missing,
        days.next_open_options,
        count(*) filter (where compared.is_tested) as pairs,
        count(*) filter (where compared.is_gone) as gone,
        count(*) filter (where compared.breaks_the_law) as strays,
        count(*) filter (where compared.is_open_so) as still_open,
        count(*) filter (where not compared.is_listed_so) as unlisted,
        bool_or(compared.expected_strike_price != compared.strike_price) as moves_strikes,
        bool_and(compared.unrounded_strike_price = compared.expected_strike_price)
            as needs_no_rounding,
        min(compared.strike_price) filter (where compared.is_gone or compared.breaks_the_law)
            as missed_strike,
        {% for column, name in [
            ('next_strike_price', 'listed_strike'), ('next_source_line', 'next_source_line'), ('story', 'story')
        ] %}
        min_by(compared.{{ column }}, (compared.strike_price, compared.next_source_line))
        filter (where compared.is_gone)
            as {{ name }}{{ ',' if not loop.last }}
    {% endfor %}
    from compared
    inner join {{ ref('exdate', 'int_symbol_days') }} as days
        on compared.session_date = days.session_date and compared.symbol = days.symbol
    group by all
),

weighed as (
    select
        *,
        {{ exdate.misses('gone', 'strays', 'next_open_options - still_open') }} as misses
    from counted
    where pairs > gone or is_by_id or not is_by_open_interest or next_open_options > still_open
)

select
    offer_id,
    session_date,
    is_by_id,
    pairs,
    misses,
    unlisted,
    moves_strikes,
    needs_no_rounding,
    missed_strike,
    listed_strike,
    next_source_line,
    {{ exdate.comparison('misses', 'pairs', 'story') }} as comparison
from weighed
where pairs > 0
