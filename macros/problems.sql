{#
    The columns of every check. The first five say where the problem is, and come from the row
    unless they are given. `at_most` lowers the severity that problem_types has for the code.
#}
{% macro problem(code, field=none, value=none, detail='null', at_most='null') -%}
    cast({{ kwargs.get('source_file', 'source_file') }} as string) as source_file,
    cast({{ kwargs.get('source_line', 'source_line') }} as bigint) as source_line,
    cast({{ kwargs.get('symbol', 'symbol') }} as string) as symbol,
    cast({{ kwargs.get('position_date', 'position_date') }} as date) as position_date,
    cast({{ kwargs.get('ex_date', 'ex_date') }} as date) as ex_date,
    {{ code if ' ' in code or '.' in code else "'" ~ code ~ "'" }} as code,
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

{# Aggregates a symbol's listed options: how many strikes are not as expected, and the lowest. #}
{% macro strike_comparison(listed, line, ours='') -%}
    {%- set differs = 'filter (where ' ~ listed ~ ' != ' ~ ours ~ 'expected_strike_price)' -%}
    count(*) as pairs,
    count(*) {{ differs }} as differences,
    min({{ line }}) {{ differs }} as source_line,
    min_by({{ listed }}, {{ line }}) {{ differs }} as listed_strike,
    count(*) {{ differs }} || ' of ' || count(*) || ' strikes differ. The exchange '
    || min_by(
        case
            when {{ listed }} = {{ ours }}strike_price then 'left ' || {{ listed }} || ' unmoved'
            else 'moved ' || {{ ours }}strike_price || ' to ' || {{ listed }}
        end || case
            when {{ ours }}expected_strike_price = {{ ours }}strike_price then ', and exdate did not adjust it.'
            else ', and exdate makes it ' || {{ ours }}expected_strike_price || '.'
        end,
        {{ line }}
    ) {{ differs }} as comparison
{%- endmacro %}
