{#
  The models between the input and the marts. dbt's own `table` and `view` build aside, rename twice
  and drop, so that no reader finds the relation missing. DuckDB replaces one in a single statement
  that is as safe, in half the time. Spark keeps dbt's own.
#}

{% materialization exdate_table, adapter='duckdb' %}{{ return(exdate.replace_in_place('table')) }}{% endmaterialization %}
{% materialization exdate_view, adapter='duckdb' %}{{ return(exdate.replace_in_place('view')) }}{% endmaterialization %}
{% materialization exdate_table, adapter='spark' %}{{ return(dbt.materialization_table_spark()) }}{% endmaterialization %}
{% materialization exdate_view, adapter='spark' %}{{ return(dbt.materialization_view_spark()) }}{% endmaterialization %}

{% macro replace_in_place(type) %}
    {% set relation = this.incorporate(type=type) %}
    {% set existing = load_cached_relation(this) %}
    {% if existing and existing.type != type %}{% do adapter.drop_relation(existing) %}{% endif %}

    {{ run_hooks(pre_hooks, inside_transaction=false) }}
    {{ run_hooks(pre_hooks, inside_transaction=true) }}
    {% call statement('main') %}create or replace {{ type }} {{ relation }} as (
{{ sql }}
    ){% endcall %}
    {% do create_indexes(relation) %}
    {{ run_hooks(post_hooks, inside_transaction=true) }}
    {% do persist_docs(relation, model) %}
    {% do adapter.commit() %}
    {{ run_hooks(post_hooks, inside_transaction=false) }}
    {{ return({'relations': [relation]}) }}
{% endmacro %}
