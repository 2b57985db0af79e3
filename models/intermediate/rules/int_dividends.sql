-- A dividend is adjusted for only if it is extraordinary: 2% or more of the close before its
-- announcement (dividend_thresholds has the earlier rates). The first of these that knows decides.
-- GAIL, 6.50 in February 2025: the exchange's strikes fell, so it was extraordinary.
with measured as (
    select
        offers.*,
        thresholds.threshold_percent,
        thresholds.includes_threshold,
        cast(offers.dividend as decimal(24, 6)) * 100 as dividend_times_100,
        -- Both answers are offered, and int_actions keeps the one that the contracts show.
        offers.dividend_comes_off as strikes_fell
    from {{ ref('exdate', 'int_offers') }} as offers
    left join {{ ref('exdate', 'dividend_thresholds') }} as thresholds
        on
            coalesce(offers.announcement_date, offers.ex_date)
            between thresholds.from_date and thresholds.to_date
    where offers.dividend is not null
),

decided as (
    select
        *,
        case
            when is_extraordinary is not null then 'stated'
            when reference_close is not null then 'reference close'
            when strikes_fell then 'contracts'
            -- Strikes that stay under a dividend of twice the threshold are hard to believe.
            when not strikes_fell and dividend_times_100 < 2 * threshold_percent * futures_price
                then 'contracts'
            -- Tonight's price is not the one that counts, so it decides only far from the line.
            when 2 * dividend_times_100 < threshold_percent * futures_price then 'futures price'
        end as decided_by
    from measured
)

select
    offer_id,
    symbol,
    ex_date,
    threshold_percent,
    {{ exdate.from_millionths(exdate.nearest(
        exdate.millionths('dividend_times_100') ~ ' * 1000000', exdate.millionths('futures_price'), step='10000'
    ), 2) }} as dividend_percent,
    decided_by,
    case
        when decided_by = 'stated' then is_extraordinary
        when decided_by = 'reference close' and includes_threshold
            then dividend_times_100 >= threshold_percent * reference_close
        when decided_by = 'reference close'
            then dividend_times_100 > threshold_percent * reference_close
        when decided_by = 'contracts' then strikes_fell
        when decided_by = 'futures price' then false
    end as is_extraordinary
from decided
