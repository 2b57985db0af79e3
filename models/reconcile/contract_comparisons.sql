with theirs as (
    select * from {{ ref('exdate', 'stg_exchange_contracts') }}
),

bhavcopies as (
    select
        trade_date,
        min(source_file) as source_file
    from theirs
    group by trade_date
),

ours as (
    select
        position_date,
        symbol,
        ex_date,
        instrument,
        expiry_date,
        adjusted_strike_price,
        option_type,
        adjusted_market_lot
    from {{ ref('exdate', 'adjusted_contracts') }}

    union all

    -- If the exchange adjusted where we did not, our strikes are gone from its list.
    select
        unchanged.position_date,
        unchanged.symbol,
        unchanged.ex_date,
        unchanged.instrument,
        unchanged.expiry_date,
        unchanged.strike_price as adjusted_strike_price,
        unchanged.option_type,
        null as adjusted_market_lot
    from {{ ref('exdate', 'unchanged_contracts') }} as unchanged
    where exists (
        select 1 from theirs
        where theirs.symbol = unchanged.symbol and theirs.trade_date = unchanged.ex_date
    )
)

select
    ours.position_date,
    ours.ex_date,
    ours.symbol,
    ours.instrument,
    ours.expiry_date,
    ours.adjusted_strike_price as strike_price,
    ours.option_type,
    theirs.source_line,
    coalesce(theirs.source_file, bhavcopies.source_file) as source_file,
    -- The legacy bhavcopy has no lot, and a dividend can be adjusted without one.
    theirs.lot_as_written is not null and ours.adjusted_market_lot is not null as is_lot_compared,
    case
        when theirs.symbol is null then 'missing'
        when theirs.lot_as_written is null or ours.adjusted_market_lot is null then null
        when coalesce(theirs.market_lot, 0) != ours.adjusted_market_lot then 'differs'
    end as difference,
    case when theirs.symbol is null then 'contract' else 'market_lot' end as field,
    case
        when theirs.symbol is null then 'listed' else cast(ours.adjusted_market_lot as string)
    end as ours,
    theirs.lot_as_written as theirs
from ours
inner join bhavcopies on ours.ex_date = bhavcopies.trade_date
left join theirs
    on
        ours.ex_date = theirs.trade_date
        and ours.symbol = theirs.symbol
        and ours.instrument = theirs.instrument
        and ours.expiry_date = theirs.expiry_date
        and ours.adjusted_strike_price = theirs.strike_price
        and ours.option_type = theirs.option_type
