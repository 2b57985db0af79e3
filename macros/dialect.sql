{# Everything that DuckDB and Spark spell differently. No rule belongs here. #}

{% macro wide_integer(expression) -%}
    cast({{ expression }} as {{ adapter.dispatch('wide_integer_type', 'exdate')() }})
{%- endmacro %}
{% macro default__wide_integer_type() %}hugeint{% endmacro %}
{% macro spark__wide_integer_type() %}decimal(38, 0){% endmacro %}

{% macro quotient(numerator, denominator) -%}
    (({{ numerator }}) {{ adapter.dispatch('quotient_operator', 'exdate')() }} nullif({{ denominator }}, 0))
{%- endmacro %}
{% macro default__quotient_operator() %}//{% endmacro %}
{% macro spark__quotient_operator() %}div{% endmacro %}

{% macro matches(expression, pattern) -%}
    {{ adapter.dispatch('matches', 'exdate')(expression, pattern) }}
{%- endmacro %}
{% macro default__matches(expression, pattern) -%}
    regexp_matches({{ expression }}, '{{ pattern }}')
{%- endmacro %}
{% macro spark__matches(expression, pattern) -%}
    regexp_like({{ expression }}, r'{{ pattern }}')
{%- endmacro %}

{% macro replace_all(expression, pattern, replacement='') -%}
    {{ adapter.dispatch('replace_all', 'exdate')(expression, pattern, replacement) }}
{%- endmacro %}
{% macro default__replace_all(expression, pattern, replacement) -%}
    regexp_replace({{ expression }}, '{{ pattern }}', '{{ replacement }}', 'g')
{%- endmacro %}
{% macro spark__replace_all(expression, pattern, replacement) -%}
    regexp_replace({{ expression }}, r'{{ pattern }}', '{{ replacement }}')
{%- endmacro %}

{% macro key_hash(columns) -%}
    {{ adapter.dispatch('hash_function', 'exdate')() }}({{ columns | join(', ') }})
{%- endmacro %}
{% macro default__hash_function() %}hash{% endmacro %}
{% macro spark__hash_function() %}xxhash64{% endmacro %}

{% macro sorted_list(expression, separator="', '") -%}
    {{ adapter.dispatch('sorted_list', 'exdate')(expression, separator) }}
{%- endmacro %}
{% macro default__sorted_list(expression, separator) -%}
    string_agg(distinct {{ expression }}, {{ separator }} order by {{ expression }})
{%- endmacro %}
{% macro spark__sorted_list(expression, separator) -%}
    nullif(array_join(array_sort(collect_set({{ expression }})), {{ separator }}), '')
{%- endmacro %}

{% macro first_not_null(expression) -%}
    {{ adapter.dispatch('first_not_null', 'exdate')(expression) }}
{%- endmacro %}
{% macro default__first_not_null(expression) %}first_value({{ expression }} ignore nulls){% endmacro %}
{% macro spark__first_not_null(expression) %}first_value({{ expression }}) ignore nulls{% endmacro %}

{# Spark would sort a whole partition on one core. It numbers each group, and adds those before. #}
{% macro row_place(relation, order_by, partition_by=none) -%}
    cast({{ adapter.dispatch('row_place', 'exdate')(relation, order_by, partition_by) }} as bigint)
{%- endmacro %}
{% macro default__row_place(relation, order_by, partition_by) -%}
    row_number() over (
        {{ 'partition by ' ~ partition_by if partition_by }}
        order by {{ order_by | join(' nulls last, ') }} nulls last
    )
{%- endmacro %}
{% macro spark__row_place(relation, order_by, partition_by) -%}
    {%- set group = (([partition_by] if partition_by else []) + order_by)[:4] -%}
    {%- set parts = ['part_1', 'part_2', 'part_3', 'part_4'][:group | length] -%}
    {{ exdate.default__row_place(relation, order_by, group | join(', ')) }} + (
        select max(rows_before) from (
            select *, sum(group_size) over (
                {{ 'partition by part_1' if partition_by }} order by {{ parts | join(' nulls last, ') }} nulls last
            ) - group_size as rows_before
            from (
                select {{ group | join(', ') }}, count(*) from {{ relation }} group by all
            ) as sizes ({{ parts | join(', ') }}, group_size)
        )
        where {% for column in group %}{{ 'and' if not loop.first }} {{ parts[loop.index0] }} <=> {{ column }} {% endfor %}
    )
{%- endmacro %}

{# In a select list: one row for each whole number from `low` to `high`. #}
{% macro each_number(low, high) -%}
    {{ 'explode(sequence' if target.type == 'spark' else 'unnest(generate_series' }}({{ low }}, {{ high }}))
{%- endmacro %}

{% macro days_between(first_day, last_day) -%}
    {{ adapter.dispatch('days_between', 'exdate')(first_day, last_day) }}
{%- endmacro %}
{% macro default__days_between(first_day, last_day) %}({{ last_day }} - {{ first_day }}){% endmacro %}
{% macro spark__days_between(first_day, last_day) %}datediff({{ last_day }}, {{ first_day }}){% endmacro %}

{% macro is_weekend(day) -%}
    (extract({{ adapter.dispatch('iso_weekday_field', 'exdate')() }} from {{ day }}) > 5)
{%- endmacro %}
{% macro default__iso_weekday_field() %}isodow{% endmacro %}
{% macro spark__iso_weekday_field() %}dow_iso{% endmacro %}

{% macro engine_version() -%}
    '{{ target.type }} ' || split_part(version(), ' ', 1)
{%- endmacro %}

{# Spark infers a filter for every alias of every column, and runs out of memory on a wide model. #}
{% macro prepare_session() %}
    {% if target.type == 'spark' %}{% do run_query('set spark.sql.constraintPropagation.enabled = false') %}{% endif %}
{% endmacro %}
