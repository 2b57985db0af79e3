{{ config(materialized='ephemeral') }}

{% set night = 'session_date, symbol' %}

-- Where the contracts moved, each of the three most-held options may have become any of the next
-- day's, by a dividend or by a factor. These are the old and new strikes, in paise, of the two
-- dividends and the one factor under which most open interest is conserved.
with old as (
    select
        contracts.*,
        {{ exdate.paise('contracts.strike_price') }} as strike,
        {{ exdate.paise('ticks.tick') }} as tick,
        row_number() over (
            partition by contracts.session_date, contracts.symbol
            order by
                contracts.next_strike_price is null asc, contracts.open_interest desc nulls last,
                contracts.strike_price desc, contracts.expiry_date asc, contracts.option_type asc
        ) as place
    from {{ ref('exdate', 'int_contracts') }} as contracts
    inner join {{ ref('exdate', 'int_symbol_days') }} as days
        on contracts.session_date = days.session_date and contracts.symbol = days.symbol
    inner join {{ ref('exdate', 'tick_sizes') }} as ticks
        on
            ticks.applies_to = 'strike'
            and contracts.next_day between ticks.from_date and ticks.to_date
            and contracts.strike_price between ticks.from_price and ticks.to_price
    where
        days.has_witness and days.are_both_whole and 10 * days.misses > days.pairs
        and contracts.instrument = 'OPTSTK' and contracts.is_listed and contracts.is_witnessed
        and contracts.strike_price < 10000000
),

new as (
    select
        *,
        {{ exdate.paise('strike_price') }} as strike
    from {{ ref('exdate', 'int_listings') }}
    where
        is_found_by_strike and strike_price < 10000000
        and session_date in (select old.next_day from old)
        and symbol in (select old.next_symbol from old)
),

guesses as (
    select distinct
        old.session_date,
        old.symbol,
        case when kinds.is_factor then old.strike else 1 end as divisor,
        case when kinds.is_factor then new.strike else 1 end as multiplier,
        case when kinds.is_factor then 0 else old.strike - new.strike end as dividend
    from old
    inner join new
        on
            old.next_day = new.session_date and old.next_symbol = new.symbol
            and old.next_expiry_date = new.expiry_date and old.option_type = new.option_type
    cross join (values (true), (false)) as kinds (is_factor)
    where
        old.place <= 3 and coalesce(old.next_strike_price = new.strike_price, true)
        and (new.strike < old.strike or (new.strike > old.strike and kinds.is_factor))
        and (coalesce(new.open_interest > 0, true) or coalesce(old.open_interest, 0) = 0)
),

-- One pair of rounded strikes gives a factor only roughly, so the neighbouring ticks are tried too.
predicted as (
    select
        old.*,
        guesses.divisor,
        guesses.multiplier,
        guesses.dividend,
        {{ exdate.nearest(
            '(old.strike - guesses.dividend) * guesses.multiplier', 'guesses.divisor', step='old.tick'
        ) }} + steps.step * old.tick as new_strike
    from old
    inner join guesses on old.session_date = guesses.session_date and old.symbol = guesses.symbol
    inner join (values (-1), (0), (1)) as steps (step) on steps.step = 0 or guesses.dividend = 0
),

found as (
    select
        predicted.session_date,
        predicted.symbol,
        predicted.next_day,
        predicted.divisor,
        predicted.multiplier,
        predicted.dividend,
        predicted.strike,
        predicted.new_strike,
        predicted.tick,
        predicted.open_interest > 0 and {{ exdate.is_conserved(
            exdate.quotient(
                exdate.wide_integer('predicted.open_interest') ~ ' * predicted.divisor', 'predicted.multiplier'
            ), 'new', 'predicted.largest_lot', 'predicted.dividend = 0'
        ) }} as is_conserved
    from predicted
    inner join new
        on
            predicted.next_day = new.session_date and predicted.next_symbol = new.symbol
            and predicted.next_expiry_date = new.expiry_date
            and predicted.option_type = new.option_type and predicted.new_strike = new.strike
    where coalesce(predicted.next_strike_price = new.strike_price, true)
),

ranked as (
    select
        {{ night }}, next_day, divisor, multiplier, dividend,
        row_number() over (
            partition by {{ night }}, dividend = 0
            order by
                count(*) filter (where is_conserved) desc, count(*) desc, dividend asc,
                divisor desc, multiplier asc
        ) as place
    from found
    group by {{ night }}, next_day, divisor, multiplier, dividend
    having count(distinct strike) > 1
)

select distinct
    found.session_date,
    found.symbol,
    found.next_day,
    found.dividend,
    found.strike,
    found.new_strike,
    found.tick
from found
inner join ranked
    on
        found.session_date = ranked.session_date and found.symbol = ranked.symbol
        and found.divisor = ranked.divisor and found.multiplier = ranked.multiplier
        and found.dividend = ranked.dividend
where ranked.place <= case when ranked.dividend > 0 then 2 else 1 end
