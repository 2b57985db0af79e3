{#
    DECIMAL / DECIMAL is a float in DuckDB, so nothing here divides decimals. A figure becomes a
    whole number of millionths, is divided as an integer, and becomes a decimal again.
#}

{% macro millionths(amount) -%}
    {{ exdate.wide_integer('cast(' ~ amount ~ ' as decimal(28, 6)) * 1000000') }}
{%- endmacro %}

{% macro from_millionths(whole, places=6) -%}
    cast(cast({{ whole }} as decimal(28, 0)) * 0.000001 as decimal(18, {{ places }}))
{%- endmacro %}

{% macro divide_half_up(numerator, denominator) -%}
    {{ exdate.quotient('2 * (' ~ numerator ~ ') + (' ~ denominator ~ ')', '2 * (' ~ denominator ~ ')') }}
{%- endmacro %}

{% macro round_factor(numerator, denominator) -%}
    {{ exdate.from_millionths(exdate.divide_half_up('(' ~ numerator ~ ') * 1000000', denominator)) }}
{%- endmacro %}

{% macro scale_to_step(amount, multiplier, divisor, step, places) -%}
    {%- set steps = exdate.divide_half_up(
        exdate.millionths(amount) ~ ' * ' ~ exdate.millionths(multiplier),
        exdate.millionths(divisor) ~ ' * ' ~ exdate.millionths(step)
    ) -%}
    {{ exdate.from_millionths(steps ~ ' * ' ~ exdate.millionths(step), places) }}
{%- endmacro %}

{% macro round_to_tick(price, multiplier, divisor, tick) -%}
    {{ exdate.scale_to_step(price, multiplier, divisor, tick, 2) }}
{%- endmacro %}

{% macro round_lot(lot, multiplier, divisor) -%}
    cast({{ exdate.scale_to_step(lot, multiplier, divisor, '1', 0) }} as bigint)
{%- endmacro %}

{% macro unrounded(amount, multiplier, divisor) -%}
    {{ exdate.scale_to_step(amount, multiplier, divisor, '0.000001', 6) }}
{%- endmacro %}

{% macro value_of(quantity, price) -%}
    cast(round(cast({{ quantity }} as decimal(19, 0)) * ({{ price }}), 2) as decimal(18, 2))
{%- endmacro %}
