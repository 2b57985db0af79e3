{# While dbt parses, that is every input, so that it learns what the caller may read. #}
{% macro inputs_from_tables() %}
    {% if not execute %}{{ return(exdate.user_inputs()) }}{% endif %}
    {% set has_files = exdate.loaded_table('input_files') and not exdate.reads_sample() %}
    {% set names = [] %}
    {% for name in exdate.user_inputs() if (exdate.input_name(name) or not has_files) and exdate.input_label(name) %}
        {% do names.append(name) %}
    {% endfor %}
    {{ return(names) }}
{% endmacro %}
