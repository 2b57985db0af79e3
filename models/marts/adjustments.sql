{% set one = '1000000000000' %}

-- In millionths of millionths, so that a chain of rights issues loses nothing to rounding.
with span_1 as (
    select distinct
        symbol, ex_date, last_cum_date, terms, terms_source, effect, factor, factor_use,
        dividend_deducted,
        {{ exdate.wide_integer(exdate.price_divisor('factor', 'factor_use', one)) }} as divisor
    from {{ ref('exdate', 'int_market_record') }}
    where {{ exdate.gate_is_open() }}
),

-- SQL has no product of exact decimals. Each step multiplies two neighbouring spans of a symbol's
-- adjustments, until one span covers 256 of them.
{% for span in [1, 2, 4, 8, 16, 32, 64, 128] %}
    span_{{ 2 * span }} as (
        select
            symbol, ex_date, last_cum_date, terms, terms_source, effect, factor, factor_use,
            dividend_deducted,
            {{ exdate.wide_integer(exdate.nearest(
                'divisor * coalesce(lead(divisor, ' ~ span ~ ') over (partition by symbol order by ex_date), ' ~ one ~ ')', one
            )) }} as divisor
        from span_{{ span }}
    ){{ ',' if not loop.last }}
{% endfor %}

select
    symbol, ex_date, last_cum_date, terms, terms_source, effect, factor, factor_use,
    dividend_deducted,
    {{ exdate.from_millionths(exdate.nearest('divisor', '1000000')) }} as cumulative_factor
from span_256
