{#
    DECIMAL / DECIMAL is a float in DuckDB, so nothing here divides decimals. A figure becomes a
    whole number of millionths, is divided as an integer, and becomes a decimal again.
#}

{% macro millionths(amount) -%}
    {{ exdate.wide_integer('cast(' ~ amount ~ ' as decimal(28, 6)) * 1000000') }}
{%- endmacro %}

{% macro from_millionths(whole, places=6) -%}
    try_cast(cast({{ whole }} as decimal(28, 0)) * 0.000001 as decimal(18, {{ places }}))
{%- endmacro %}

{% macro from_trillionths(whole) -%}
    try_cast(try_cast({{ whole }} as decimal(24, 0)) * 0.000000000001 as decimal(20, 12))
{%- endmacro %}

{# Adding half the divisor before dividing takes a half up. Doubling both keeps that half whole. #}
{% macro nearest(numerator, denominator, step=none) -%}
    {%- set divisor = denominator ~ ' * ' ~ step if step else denominator -%}
    {{ exdate.quotient('2 * ' ~ numerator ~ ' + ' ~ divisor, '2 * ' ~ divisor) }}{{ ' * ' ~ step if step }}
{%- endmacro %}

{% macro paise(amount) -%}
    cast({{ amount }} * 100 as bigint)
{%- endmacro %}

{# What divides an old price, in whole parts of `one`. Rights multiply, so theirs is the inverse. #}
{% macro price_divisor(factor, factor_use, one) -%}
    case {{ factor_use }}
        when 'divide' then {{ exdate.nearest(exdate.millionths(factor) ~ ' * ' ~ one, '1000000') }}
        when 'multiply' then {{ exdate.nearest(exdate.millionths('1') ~ ' * ' ~ one, exdate.millionths(factor)) }}
        else {{ one }}
    end
{%- endmacro %}

{# A value too large for its type is null here, and an error in check_position_quantities. #}
{% macro value_of(quantity, price) -%}
    try_cast(round(cast({{ quantity }} as decimal(19, 0)) * ({{ price }}), 2) as decimal(18, 2))
{%- endmacro %}
