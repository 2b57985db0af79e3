{#
    The models between the input and the marts. dbt's own `table` and `view` build aside, rename twice
    and drop, so that no reader finds the relation missing. DuckDB replaces one in a single statement
    that is as safe, and quicker. Spark, and a model that asks for more, get dbt's own.
#}

{% materialization exdate_table, adapter='duckdb' %}
    {{ return(exdate.set_aside() or exdate.replace_in_place('table') or dbt.materialization_table_duckdb()) }}
{% endmaterialization %}

{% materialization exdate_view, adapter='duckdb' %}
    {{ return(exdate.replace_in_place('view') or (dbt.materialization_view_duckdb or dbt.materialization_view_default)()) }}
{% endmaterialization %}

{% materialization exdate_table, adapter='spark' %}
    {% do exdate.prepare_session() %}
    {{ return(dbt.materialization_table_spark()) }}
{% endmaterialization %}

{% materialization exdate_view, adapter='spark' %}
    {% do exdate.prepare_session() %}
    {{ return(dbt.materialization_view_spark()) }}
{% endmaterialization %}

{# `exdate history` names a folder for its bulky tables, and empties them after the build (engine/aside.py). #}
{% macro set_aside() %}
    {% set folder = env_var('EXDATE_ASIDE', '') %}
    {% if not (folder and model.config.meta.get('is_bulky')) %}{{ return(none) }}{% endif %}
    {% set file = exdate.text_literal(folder ~ '/' ~ this.identifier ~ '.exdate_aside') %}
    {% set existing = load_cached_relation(this) %}
    {% if existing %}{% do adapter.drop_relation(existing) %}{% endif %}
    {% call statement('main') %}copy (
{{ sql }}
    ) to {{ file }} (format parquet);
    create view {{ this }} as from read_parquet({{ file }}, hive_partitioning = false){% endcall %}
    {% do adapter.commit() %}
    {{ return({'relations': [this.incorporate(type='view')]}) }}
{% endmacro %}

{% macro replace_in_place(type) %}
    {% set relation = this.incorporate(type=type) %}
    {% set asks_for_more = pre_hooks or post_hooks
        or config.get('indexes') or config.get('grants') or config.get('persist_docs') or config.get('sql_header') %}
    {% if asks_for_more or (load_cached_relation(this) or relation).type != type %}{{ return(none) }}{% endif %}
    {# Compiling the model may have begun a transaction, so it always ends with a commit. #}
    {% call statement('main') %}create or replace {{ type }} {{ relation }} as (
{{ sql }}
    ){% endcall %}
    {% do adapter.commit() %}
    {{ return({'relations': [relation]}) }}
{% endmacro %}
