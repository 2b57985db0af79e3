{% set night = 'session_date, symbol' %}
{% set billion = '1000000000' %}

-- The terms that the contracts themselves suggest. They go to trial like any source's. A factor is
-- known only within the strikes' rounding: CROMPGREAV's 640 at 365.70 allows 1.74995 to 1.75019.
with guesses as (
    select * from {{ ref('exdate', 'int_best_guesses') }}
),

-- Each pair of strikes allows a range of multipliers, here in billionths.
ranges as (
    select
        {{ night }}, next_day,
        {{ exdate.quotient('(2 * new_strike - tick) * ' ~ billion, '2 * strike') }} as low,
        {{ exdate.quotient('(2 * new_strike + tick) * ' ~ billion, '2 * strike') }} as high
    from guesses
    where dividend = 0
),

shared_ranges as (
    select
        ranges.session_date,
        ranges.symbol,
        ranges.next_day,
        ranges.low,
        min(others.high) as high,
        row_number() over (
            partition by ranges.session_date, ranges.symbol order by count(*) desc, ranges.low asc
        ) as place
    from ranges
    inner join ranges as others
        on
            ranges.session_date = others.session_date and ranges.symbol = others.symbol
            and ranges.low between others.low and others.high
    group by ranges.session_date, ranges.symbol, ranges.next_day, ranges.low, ranges.high
),

ratios as (
    select
        shared_ranges.*,
        shares.held,
        {{ exdate.nearest(
            'shares.held * 2 * ' ~ billion, '(shared_ranges.low + shared_ranges.high)'
        ) }}
            as become
    from shared_ranges
    cross join range(1, 101) as shares (held)
    where shared_ranges.place = 1
),

-- A bonus or split has a ratio of small whole numbers. Any other factor is taken as that of rights.
factors as (
    select
        {{ night }}, next_day, low, high,
        min(held) filter (where fits) as held,
        min_by(become, held) filter (where fits) as become
    from (
        select
            *,
            (held <= 10 or become = 1) and become != held
            and held * {{ billion }} between (low - 500) * become and (high + 500) * become as fits
        from ratios
    ) as tried
    group by {{ night }}, next_day, low, high
)

select distinct
    {{ night }}, next_day, 'dividend' as action, null as held_shares, null as become_shares,
    cast(dividend * 0.01 as decimal(18, 6)) as dividend, null as factor
from guesses
where dividend > 0
union all
select
    {{ night }}, next_day,
    case when held is null then 'rights' when become > held then 'bonus' else 'consolidation' end
        as action,
    held as held_shares, become as become_shares, null as dividend,
    case
        when held is null then {{ exdate.from_millionths(exdate.nearest('(low + high)', '2000')) }}
    end
        as factor
from factors
