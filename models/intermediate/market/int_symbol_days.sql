with contracts as (
    select
        session_date,
        symbol,
        min(origin) as origin,
        bool_or(origin != 'master') as is_traded,
        min(source_file) as source_file,
        max(last_day) as last_day,
        max(expiry_date) filter (where actual_expiry_date is not null or origin = 'bhavcopy')
            as last_stated_expiry,
        max(last_day) filter (where actual_expiry_date is not null or origin = 'bhavcopy')
            as last_stated_day,
        min_by(settlement_price, case when settlement_price > 0 then expiry_date end)
            as remembered_price,
        count(next_session) filter (where instrument = 'OPTSTK') > 0 as has_witness
    from {{ ref('exdate', 'int_contracts') }}
    group by session_date, symbol
),

futures as (
    select
        position_date,
        symbol,
        min_by(figure, expiry_date) as futures_price
    from {{ ref('exdate', 'int_quotes') }}
    where field = 'settlement_price' and expiry_date >= position_date
    group by position_date, symbol
),

closes as (
    select
        trade_date,
        symbol,
        max(close_price) as cash_close,
        nullif(min(close_price), max(close_price)) as other_cash_close,
        max_by(source_file, close_price) as cash_file
    from {{ ref('exdate', 'stg_cash_closes') }}
    where other_market is null
    group by trade_date, symbol
)

select
    contracts.session_date,
    contracts.symbol,
    contracts.origin,
    contracts.source_file,
    contracts.last_day,
    contracts.has_witness,
    coalesce(futures.futures_price, contracts.remembered_price) as futures_price,
    closes.cash_close,
    closes.other_cash_close,
    closes.cash_file,
    {{ exdate.early_ending('contracts.last_stated_day', 'contracts.last_stated_expiry') }}
        as ends_early_on
from contracts
left join futures
    on contracts.session_date = futures.position_date and contracts.symbol = futures.symbol
left join closes on contracts.session_date = closes.trade_date and contracts.symbol = closes.symbol
-- A master lists a session that may still be ahead.
where contracts.is_traded or futures.symbol is not null or contracts.has_witness
