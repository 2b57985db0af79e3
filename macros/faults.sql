{#
    A row carries its faults in one text column, empty for a good row, so that a million rows are
    validated in the pass that types them. ASCII's unit and record separators part the pieces.
#}
{% macro fault(code, field, value=none, detail="''") -%}
    concat_ws(chr(31), '{{ code }}', '{{ field }}'
    {%- for piece in [value or field, detail] -%}
        , coalesce(translate(cast({{ piece }} as string), chr(30) || chr(31), '??'), '')
    {%- endfor %}) || chr(30)
{%- endmacro %}

{% macro one_row_per_fault(relation, columns) -%}
    select
        {{ columns | join(', ') }},
        split_part(fault, chr(31), 1) as code,
        nullif(split_part(fault, chr(31), 2), '') as field,
        nullif(split_part(fault, chr(31), 3), '') as value,
        nullif(split_part(fault, chr(31), 4), '') as detail
    from (
        select {{ columns | join(', ') }}, {{ exdate.split_to_rows('faults', 'chr(30)') }} as fault
        from {{ relation }}
        where faults != ''
    ) as split_faults
    where fault != ''
{%- endmacro %}

{% macro is_safe_in_file_name(code) -%}
    coalesce({{ exdate.matches(code, '^[A-Za-z0-9][A-Za-z0-9&_.-]{0,63}$') }}, false)
{%- endmacro %}

{% macro is_unsafe_in_cell(code) -%}
    {{ exdate.matches(code, '^[-=+@]|[\\x00-\\x1f\\x7f\\x{fffd}]|^[0-9]([.,][0-9]+)?E[+][0-9]+$') }}
{%- endmacro %}

{% macro number_fault(code, field) -%}
    case
        when decimal_mark = '?' and {{ exdate.matches(field, '^[0-9]+[.,][0-9.,]+$') }}
            then {{ exdate.fault('ambiguous_number', field) }}
        else {{ exdate.fault(code, field) }}
    end
{%- endmacro %}
