{# An option's intrinsic value for one share. Null for a future, and where there is no price. #}
{% macro in_the_money(strike, price) -%}
    cast(case
        when {{ price }} is null then null
        when option_type in ('CE', 'CA') then greatest({{ price }} - {{ strike }}, 0)
        when option_type in ('PE', 'PA') then greatest({{ strike }} - {{ price }}, 0)
    end as decimal(18, 2))
{%- endmacro %}
