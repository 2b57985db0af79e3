-- The one way by which positions reach the market side. They may be the only source of a contract,
-- a lot or a price. Who holds how much plays no part.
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
        settlement_price
    from {{ ref('exdate', 'stg_positions') }}
    where not is_nil
    group by all
)

select
    min(source_file) as source_file,
    min_by(source_line, (source_file, source_line)) as source_line,
    position_date as session_date,
    symbol,
    instrument,
    expiry_date,
    min(actual_expiry_date) as actual_expiry_date,
    strike_price,
    option_type,
    market_lot,
    settlement_price
from by_file
where
    coalesce(instrument, '') not in ('FUTIDX', 'OPTIDX', 'FUTIVX')
    and coalesce(coalesce(actual_expiry_date, expiry_date) >= position_date, true)
    and position_date is not null
group by all
