{% set one = '1000000000000' %}
{% set columns = 'company, symbol, next_symbol, kind, valid_to, starts_on, ex_date,
    dividend_deducted' %}

-- Each company's adjustments, closures, renames and open questions in order, under whatever symbol,
-- with what divides a price from before each of them to bring it to today's shares.
with renames as (
    select * from {{ ref('exdate', 'int_renames') }}
),

breaks as (
    select
        symbol,
        symbol as next_symbol,
        effect as kind,
        last_cum_date as valid_to,
        ex_date as starts_on,
        ex_date,
        dividend_deducted,
        {{ exdate.wide_integer(exdate.price_divisor('factor', 'factor_use', one)) }} as divisor
    from {{ ref('exdate', 'int_events') }}
    where effect in ('adjusts', 'closes')
    union all
    select
        symbol,
        symbol as next_symbol,
        'question' as kind,
        valid_to,
        starts_on,
        null as ex_date,
        0 as dividend_deducted,
        {{ exdate.wide_integer(one) }} as divisor
    from {{ ref('exdate', 'int_questions') }}
    union all
    select
        renames.old_symbol as symbol,
        renames.later_symbol as next_symbol,
        'rename' as kind,
        calendar.previous_session as valid_to,
        renames.change_date as starts_on,
        null as ex_date,
        0 as dividend_deducted,
        {{ exdate.wide_integer(one) }} as divisor
    from renames
    inner join {{ ref('exdate', 'int_calendar') }} as calendar on renames.change_date = calendar.day
    where
        renames.is_next and exists (
            select 1 from {{ ref('exdate', 'int_listed_days') }} as days
            where days.symbol = renames.old_symbol and days.session_date < renames.change_date
        )
),

-- In millionths of millionths, so that a chain of rights issues loses nothing to rounding.
span_1 as (
    select
        breaks.*,
        coalesce(renames.later_symbol, breaks.symbol) as company
    from breaks
    left join renames
        on
            breaks.symbol = renames.old_symbol and renames.is_latest
            and breaks.valid_to between renames.valid_from and renames.change_date - 1
),

-- SQL has no product of exact decimals. Each step multiplies two neighbouring spans of a company's
-- adjustments, until one span covers 256 of them.
{% for span in [1, 2, 4, 8, 16, 32, 64, 128] %}
    span_{{ 2 * span }} as (
        select
            {{ columns }},
            {{ exdate.wide_integer(exdate.nearest(
                'divisor * coalesce(lead(divisor, ' ~ span ~ ') over (partition by company order by valid_to, kind), ' ~ one ~ ')', one
            )) }} as divisor
        from span_{{ span }}
    ){{ ',' if not loop.last }}
{% endfor %}

select
    {{ columns }},
    coalesce(
        lag(valid_to) over (partition by company order by valid_to, kind) + 1, date '1900-01-01'
    )
        as valid_from,
    {{ exdate.from_millionths(exdate.nearest('divisor', '1000000')) }} as cumulative_factor,
    {{ exdate.from_trillionths(exdate.nearest(exdate.wide_integer(one) ~ ' * ' ~ one, 'divisor')) }}
        as price_multiplier,
    {{ exdate.from_trillionths('sum(' ~ exdate.nearest(
        exdate.millionths('dividend_deducted') ~ ' * 1000000 * ' ~ one, 'divisor'
    ) ~ ') over later') }} as price_deduction,
    bool_or(kind = 'question') over later as has_open_question,
    bool_or(kind = 'closes') over later as has_closure
from span_256
window later as (
    partition by company order by valid_to, kind rows between current row and unbounded following
)
