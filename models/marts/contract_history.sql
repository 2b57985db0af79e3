-- A stock contract lives for three months, and meets far fewer adjustments than this.
{% set most_changes = 8 %}

with adjustments as (
    select
        symbol,
        ex_date,
        lag(ex_date) over (partition by symbol order by ex_date) as previous_ex_date,
        lead(ex_date) over (partition by symbol order by ex_date) as next_ex_date
    from {{ ref('exdate', 'int_market_record') }}
    group by symbol, ex_date
),

changes as (
    select
        record.*,
        adjustments.previous_ex_date,
        adjustments.next_ex_date
    from {{ ref('exdate', 'int_market_record') }} as record
    inner join adjustments
        on record.symbol = adjustments.symbol and record.ex_date = adjustments.ex_date
),

followed_1 as (
    select
        symbol,
        instrument,
        expiry_date,
        option_type,
        strike_price,
        market_lot,
        previous_ex_date as valid_from,
        last_cum_date as valid_to,
        adjusted_strike_price as latest_strike_price,
        adjusted_market_lot as latest_market_lot,
        next_ex_date
    from changes
    where outcome = 'adjusted'
),

-- Each step follows a contract through its symbol's next adjustment. A closure ends the trail.
{% for step in range(1, most_changes) %}
    followed_{{ step + 1 }} as (
        select
            spells.symbol,
            spells.instrument,
            spells.expiry_date,
            spells.option_type,
            spells.strike_price,
            spells.market_lot,
            spells.valid_from,
            spells.valid_to,
            coalesce(later.adjusted_strike_price, spells.latest_strike_price)
                as latest_strike_price,
            case
                when later.outcome = 'adjusted' and later.factor is not null
                    then later.adjusted_market_lot
                else coalesce(later.adjusted_market_lot, spells.latest_market_lot)
            end as latest_market_lot,
            case
                when later.outcome is null then spells.next_ex_date
                when later.outcome = 'adjusted' then later.next_ex_date
            end as next_ex_date
        from followed_{{ step }} as spells
        left join changes as later
            on
                spells.symbol = later.symbol
                and spells.next_ex_date = later.ex_date
                and spells.expiry_date = later.expiry_date
                and spells.option_type = later.option_type
                and spells.latest_strike_price = later.strike_price
    ){{ ',' if not loop.last }}
{% endfor %}

-- A trail that is lost before the contract's expiry gives no latest terms, rather than stale ones.
select
    symbol,
    instrument,
    expiry_date,
    option_type,
    strike_price,
    market_lot,
    valid_from,
    valid_to,
    case when coalesce(next_ex_date >= expiry_date, true) then latest_strike_price end
        as latest_strike_price,
    case when coalesce(next_ex_date >= expiry_date, true) then latest_market_lot end
        as latest_market_lot
from followed_{{ most_changes }}
where {{ exdate.gate_is_open() }}
