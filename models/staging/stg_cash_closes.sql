with source as (
    {{ exdate.input_with_dates('cash_closes', 'trade_date') }}
)

-- A company's bonds, warrants and block deals have its symbol too, and prices of their own.
select
    source_file,
    source_line,
    typed_trade_date as trade_date,
    upper(symbol) as symbol,
    cast(nullif({{ exdate.parse_price('close_price') }}, 0) as decimal(18, 2)) as close_price,
    {{ exdate.other_market('CM') }} as other_market
from source
where
    coalesce(upper(series), 'EQ') in ('EQ', 'BE', 'BZ')
    or {{ exdate.other_market('CM') }} is not null
