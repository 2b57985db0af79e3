{# dbt asks a package's own macro about that package's nodes alone, so a host keeps its naming. #}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {%- set prefix = (var('exdate_schema_prefix', '') or '') | string -%}
    {%- set is_root = project_name == 'exdate' -%}
    {%- set name = custom_schema_name -%}
    {%- if name and (prefix or is_root) -%}
        {%- set name = (prefix.rstrip('_') ~ '_' if prefix else '') ~ name.removeprefix('exdate_') -%}
    {%- endif -%}
    {%- if is_root -%}
        {{ name or target.schema }}
    {%- else -%}
        {{ context.get(project_name, {}).get('generate_schema_name', dbt.generate_schema_name)(name, node) }}
    {%- endif -%}
{%- endmacro %}
