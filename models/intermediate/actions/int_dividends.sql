-- The dividends of one ex-date add up, and the total is extraordinary or not.
with totals as (
    select
        symbol,
        ex_date,
        cast(sum(dividend) as decimal(18, 6)) as dividend
    from {{ ref('exdate', 'int_action_rows') }}
    where family = 'dividend'
    group by symbol, ex_date
),

nearest_futures as (
    select
        position_date,
        symbol,
        figure as price,
        row_number() over (partition by position_date, symbol order by expiry_date, figure)
            as nearness
    from {{ ref('exdate', 'int_quotes') }}
    where field = 'settlement_price' and expiry_date >= position_date
),

measured as (
    select
        totals.*,
        terms.is_extraordinary as flag,
        terms.reference_close,
        thresholds.threshold_percent,
        thresholds.includes_threshold,
        nearest_futures.price as futures_price,
        cast(totals.dividend as decimal(24, 6)) * 100 as dividend_times_100
    from totals
    inner join {{ ref('exdate', 'int_action_terms') }} as terms
        on totals.symbol = terms.symbol and totals.ex_date = terms.ex_date
    inner join {{ ref('exdate', 'int_action_dates') }} as dates
        on totals.symbol = dates.symbol and totals.ex_date = dates.ex_date
    left join {{ ref('exdate', 'dividend_thresholds') }} as thresholds
        on
            coalesce(terms.announcement_date, totals.ex_date)
            between thresholds.from_date and thresholds.to_date
    left join nearest_futures
        on
            totals.symbol = nearest_futures.symbol
            and dates.last_cum_date = nearest_futures.position_date
            and nearest_futures.nearness = 1
)

select
    symbol,
    ex_date,
    dividend,
    case
        when flag is not null then flag
        when reference_close is not null and includes_threshold
            then dividend_times_100 >= threshold_percent * reference_close
        when reference_close is not null
            then dividend_times_100 > threshold_percent * reference_close
        -- The price that decides is the close before the announcement, which is not known here.
        -- Only a dividend far under the threshold can be called ordinary without it.
        when 2 * dividend_times_100 < threshold_percent * futures_price then false
    end as is_extraordinary,
    case
        when flag then 'marked extraordinary'
        when not flag then 'marked not extraordinary'
        when reference_close is not null
            then
                'measured against ' || threshold_percent || '% of the reference close '
                || reference_close
        when futures_price is null then 'no futures price to measure it against'
        else
            'measured against half of ' || threshold_percent || '% of the futures price '
            || futures_price
    end as dividend_basis
from measured
