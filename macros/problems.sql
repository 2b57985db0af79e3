{#
    The columns of every check. The first five say where the problem is, and come from the row
    unless they are given. `code_from` and `field_from` take an expression in place of a name.
    `at_most` lowers the severity that problem_types has for the code.
#}
{% macro problem(code=none, field=none, value=none, detail='null', at_most='null') -%}
    cast({{ kwargs.get('source_file', 'source_file') }} as string) as source_file,
    cast({{ kwargs.get('source_line', 'source_line') }} as bigint) as source_line,
    cast({{ kwargs.get('symbol', 'symbol') }} as string) as symbol,
    cast({{ kwargs.get('position_date', 'position_date') }} as date) as position_date,
    cast({{ kwargs.get('ex_date', 'ex_date') }} as date) as ex_date,
    {{ kwargs.get('code_from') or "'" ~ code ~ "'" }} as code,
    cast({{ kwargs.get('field_from') or ("'" ~ field ~ "'" if field else 'null') }} as string) as field,
    cast({{ value or field or 'null' }} as string) as value,
    cast({{ detail }} as string) as detail,
    cast({{ at_most }} as string) as at_most
{%- endmacro %}

{# A cell that could not be read, for a staging model's list of faults. #}
{% macro bad_cell(code, field, value=none) -%}
    {%- set value = value or field -%}
    {%- if code in ['bad_quantity', 'bad_price', 'bad_lot', 'bad_value', 'bad_term'] -%}
    case
        when decimal_mark = '?' and {{ exdate.matches(value, '^[0-9]+[.,][0-9.,]+$') }}
            then 'ambiguous_number'
        else '{{ code }}'
    end
    {%- else -%}
    '{{ code }}'
    {%- endif %} as code, '{{ field }}' as field, cast({{ value }} as string) as value
{%- endmacro %}

{% macro is_safe_in_file_name(code) -%}
    coalesce({{ exdate.matches(code, '^[A-Za-z0-9][A-Za-z0-9&_.-]{0,63}$') }}, false)
{%- endmacro %}

{% macro is_unsafe_in_cell(code) -%}
    {{ exdate.matches(code, '^[-=+@]|[\\x00-\\x1f\\x7f\\x{fffd}]|^[0-9]([.,][0-9]+)?E[+][0-9]+$') }}
{%- endmacro %}

{# A fault in an action that meets no position tonight is only doubtful, and once past, harmless. #}
{% macro if_idle(action) -%}
    case
        when {{ action }}.positions + {{ action }}.unloaded_positions > 0 then null
        when {{ action }}.position_date is null and {{ action }}.ex_date < {{ action }}.latest_date then 'note'
        else 'warning'
    end
{%- endmacro %}

{% macro action_header() -%}
    symbol,ex_date,action,new_shares,held_shares,old_face_value,new_face_value,issue_price,cum_close,dividend,extraordinary
{%- endmacro %}

{# What the exchange and exdate each made of one strike. With no ids, `listed` is null. #}
{% macro strike_story(old, listed, expected) -%}
    case
        when {{ listed }} is null then 'The exchange does not list ' || {{ expected }}
        when {{ listed }} = {{ old }} then 'The exchange left ' || {{ listed }} || ' unmoved'
        else 'The exchange moved ' || {{ old }} || ' to ' || {{ listed }}
    end || case
        when {{ expected }} = {{ old }} then ', and exdate did not adjust it.'
        when {{ listed }} is null then ', which exdate makes of ' || {{ old }} || '.'
        else ', and exdate makes it ' || {{ expected }} || '.'
    end
{%- endmacro %}
