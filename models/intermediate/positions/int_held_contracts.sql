with by_file as (
    select
        position_date,
        symbol,
        ex_date,
        instrument,
        expiry_date,
        strike_price,
        option_type,
        source_file,
        min(source_line) as source_line,
        row_number() over (
            partition by
                position_date, symbol, ex_date, instrument, expiry_date, strike_price, option_type
            order by source_file
        ) as file_number
    from {{ ref('exdate', 'int_touched_positions') }}
    group by
        position_date, symbol, ex_date, instrument, expiry_date, strike_price, option_type,
        source_file
),

-- Where sources disagree the run stops, so which one max() takes is never published.
expiries as (
    select
        position_date,
        symbol,
        expiry_date,
        cast(max(figure) filter (where field = 'market_lot') as bigint) as market_lot,
        cast(max(figure) filter (where field = 'adjusted_market_lot') as bigint) as published_lot,
        max(figure) filter (where field = 'settlement_price') as settlement_price
    from {{ ref('exdate', 'int_quotes') }}
    group by position_date, symbol, expiry_date
)

select
    by_file.position_date,
    by_file.symbol,
    by_file.ex_date,
    by_file.instrument,
    by_file.expiry_date,
    by_file.strike_price,
    by_file.option_type,
    expiries.market_lot,
    expiries.published_lot,
    by_file.source_file,
    by_file.source_line,
    case when by_file.instrument = 'FUTSTK' then expiries.settlement_price end as settlement_price
from by_file
left join expiries
    on
        by_file.position_date = expiries.position_date
        and by_file.symbol = expiries.symbol
        and by_file.expiry_date = expiries.expiry_date
where by_file.file_number = 1
