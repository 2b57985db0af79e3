{# dbt dispatches to this only when exdate is the root project, so a host keeps its own naming. #}
{% macro default__generate_schema_name(custom_schema_name, node) -%}
    {{ (custom_schema_name or target.schema) | replace('exdate_', '') }}
{%- endmacro %}
