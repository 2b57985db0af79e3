{# dbt takes these two in place of its adapters' own in a checkout, and never in a host project. #}

{# A column with no declared type is text. dbt's guess would turn client 00123 into 123, and a price into a float. #}
{% macro duckdb__create_csv_table(model, agate_table) -%}
    {%- set types = model.config.get('column_types', {}) -%}
    {%- set create -%}
        create table {{ this.render() }} (
        {%- for name in agate_table.column_names %}
            {{ adapter.quote(name) }} {{ types.get(name, 'text') }}{{ ',' if not loop.last }}
        {%- endfor %}
        )
    {%- endset -%}
    {%- call statement('create') %}{{ create }}{% endcall -%}
    {{ return(create) }}
{%- endmacro %}

{# dbt-spark's session method does not escape a seed's apostrophes. #}
{% macro spark__load_csv_rows(model, agate_table) -%}
    {%- set types = model.config.get('column_types', {}) -%}
    {%- set casts = [] -%}
    {%- for name in agate_table.column_names -%}
        {%- do casts.append('cast(col' ~ loop.index ~ ' as ' ~ (types.get(name) or adapter.convert_type(agate_table, loop.index0)) ~ ')') -%}
    {%- endfor -%}
    {%- set insert -%}
        insert into {{ this.render() }} select {{ casts | join(', ') }} from values
        {%- for row in agate_table.rows %}
        ({% for cell in row %}{{ 'null' if cell is none else exdate.text_literal(cell | replace('\\', '\\\\')) }}{{ ', ' if not loop.last }}{% endfor %}){{ ',' if not loop.last }}
        {%- endfor -%}
    {%- endset -%}
    {%- do adapter.add_query(insert, abridge_sql_log=true) -%}
    {{ return(insert) }}
{%- endmacro %}
