{# int_problems still asks for a table by this name. #}
{% materialization exdate_table, default %}
    {{ return(materialization_table_spark() if target.type == 'spark' else materialization_table_duckdb()) }}
{% endmaterialization %}
