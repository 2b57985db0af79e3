{#
    A number that is negative, too large or has too many places comes back null, never rounded.
    The row's decimal_mark says how to take "1,250": it is '?' where the file does not show.
#}
{% macro parse_number(column, places, digits=8, extra_places='0') -%}
    {%- set sign = '^((?i:₹|rs[.]?|inr) ?)?[+]?' -%}
    {%- set fraction = '[0-9]{0,' ~ places ~ '}' ~ extra_places ~ '*' -%}
    {%- set grouped = '([0-9]*|[1-9][0-9]{0,2}(G[0-9]{3})+|[1-9][0-9]?(G[0-9]{2})+G[0-9]{3})' -%}
    {%- set spaces = ' \\x{a0}\\x{202f}’' -%}
    {%- set bare = exdate.replace_all(column, sign ~ '|[' ~ spaces ~ ']') -%}
    try_cast(case
        when decimal_mark = '.' and {{ exdate.matches(column, '^[0-9]+([.]' ~ fraction ~ ')?$') }}
            then {{ column }}
        when {{ exdate.matches(column, '^[0-9]+$') }} then {{ column }}
        when not {{ exdate.matches(column, '[0-9]') }} then null
        {%- for mark, group in [('.', ','), (',', '.')] %}
        when decimal_mark = '{{ mark }}' and {{ exdate.matches(
            column,
            sign ~ grouped.replace('G', '[' ~ group ~ spaces ~ ']') ~ '([' ~ mark ~ ']' ~ fraction ~ ')?$'
        ) }}
            then replace(replace({{ bare }}, '{{ group }}', ''), ',', '.')
        {%- endfor %}
    end as decimal({{ digits + places }}, {{ places }}))
{%- endmacro %}

{% macro parse_quantity(column) -%}
    cast({{ exdate.parse_number(column, 0, digits=12) }} as bigint)
{%- endmacro %}

{% macro parse_lot(column) -%}
    cast({{ exdate.parse_number(column, 0) }} as bigint)
{%- endmacro %}

{% macro parse_price(column) -%}
    {{ exdate.parse_number(column, 2) }}
{%- endmacro %}

{% macro parse_value(column) -%}
    {{ exdate.parse_number(column, 2, digits=16) }}
{%- endmacro %}

{# A factor is used to six decimals, half up, however many were published. #}
{% macro parse_factor(column) -%}
    nullif({{ exdate.parse_number(column, 6, extra_places='[0-9]') }}, 0)
{%- endmacro %}

{# What the last decimal printed is worth: 0.0001 for 1.3333. Null for fewer than two decimals. #}
{% macro last_digit(column) -%}
    try_cast('0.' || substr(
        '000001', 7 - nullif(length(regexp_extract({{ column }}, '[.,]([0-9]{2,6})', 1)), 0)
    ) as decimal(18, 6))
{%- endmacro %}

{% macro as_written(number) -%}
    {{ exdate.replace_all('cast(cast(' ~ number ~ ' as decimal(24, 6)) as string)', '[.]?0{1,6}$') }}
{%- endmacro %}
