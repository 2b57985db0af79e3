-- Millions of positions hold a few thousand contracts. Most later models need only these.
with by_file as (
    select
        source_file,
        min(source_line) as source_line,
        position_date,
        symbol,
        instrument,
        expiry_date,
        actual_expiry_date,
        strike_price,
        option_type,
        market_lot,
        settlement_price,
        is_nil,
        count(*) as positions
    from {{ ref('exdate', 'int_positions') }}
    group by all

    union all

    select
        source_file,
        source_line,
        position_date,
        symbol,
        instrument,
        expiry_date,
        actual_expiry_date,
        strike_price,
        option_type,
        null as market_lot,
        null as settlement_price,
        false as is_nil,
        0 as positions
    from {{ ref('exdate', 'stg_unloaded_contracts') }}
),

contracts as (
    select
        position_date,
        symbol,
        instrument,
        expiry_date,
        strike_price,
        option_type,
        market_lot,
        settlement_price,
        is_nil,
        min(actual_expiry_date) as actual_expiry_date,
        min(source_file) as source_file,
        min_by(source_line, source_file) as source_line,
        cast(sum(positions) as bigint) as positions
    from by_file
    group by all
),

-- The exchange can bring an expiry forward. The bhavcopy or the position then gives the real one.
endings as (
    select
        position_date,
        symbol,
        expiry_date,
        min(actual_expiry_date) as actual_expiry_date
    from (
        select
            position_date,
            symbol,
            expiry_date,
            actual_expiry_date
        from contracts
        union all
        select
            position_date,
            symbol,
            expiry_date,
            actual_expiry_date
        from {{ ref('exdate', 'stg_contracts') }}
        where other_market is null
    ) as stated
    group by position_date, symbol, expiry_date
)

select
    contracts.source_file,
    contracts.source_line,
    contracts.position_date,
    contracts.symbol,
    contracts.instrument,
    contracts.expiry_date,
    endings.actual_expiry_date,
    contracts.strike_price,
    contracts.option_type,
    contracts.market_lot,
    contracts.settlement_price,
    contracts.positions,
    case
        when contracts.is_nil then 'nil'
        when contracts.instrument = 'OTHER' then 'other_segment'
        when contracts.instrument in ('FUTIDX', 'OPTIDX', 'FUTIVX') then 'index'
        when coalesce(endings.actual_expiry_date, contracts.expiry_date) < contracts.position_date
            then 'expired'
        when coalesce(endings.actual_expiry_date, contracts.expiry_date) = contracts.position_date
            then 'expiring'
        else 'open'
    end as standing
from contracts
left join endings
    on
        contracts.position_date = endings.position_date
        and contracts.symbol = endings.symbol
        and contracts.expiry_date = endings.expiry_date
