with source as (
    {{ exdate.input_table('cash_closes') }}
),

dates as (
    {{ exdate.date_spellings('cash_closes', 'trade_date') }}
)

-- A company's bonds, warrants and block deals have its symbol too, and prices of their own.
select
    source.source_file,
    source.source_line,
    dates.calendar_date as trade_date,
    upper(source.symbol) as symbol,
    cast(nullif({{ exdate.parse_price('source.close_price') }}, 0) as decimal(18, 2))
        as close_price,
    {{ exdate.other_market('CM') }} as other_market
from source
left join dates on source.trade_date = dates.spelling
where
    coalesce(upper(source.series), 'EQ') in ('EQ', 'BE', 'BZ')
    or {{ exdate.other_market('CM') }} is not null
