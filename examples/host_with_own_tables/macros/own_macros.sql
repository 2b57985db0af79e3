{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ target.schema }}{{ '__' ~ custom_schema_name if custom_schema_name }}
{%- endmacro %}

{% macro round_lot() %}'the host''s own'{% endmacro %}
