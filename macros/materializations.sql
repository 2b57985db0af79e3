{#
    A working table or view: one statement, where dbt's own take a dozen, and a comment that says
    whose it is and which build made it.
#}
{% materialization exdate_table, default %}
    {%- set kind = 'view' if model.config.meta.get('is_view') else 'table' -%}
    {%- set relation = this.incorporate(type=kind) -%}
    {%- set existing = load_cached_relation(this) -%}
    {{ run_hooks(pre_hooks) }}
    {% if existing and (existing.type != kind or target.type == 'spark') %}
        {% do adapter.drop_relation(existing) %}
    {% endif %}
    {% call statement('main') %}
        {{ adapter.dispatch('replace_relation', 'exdate')(relation, sql, exdate.stamped(model.description)) }}
    {% endcall %}
    {% do exdate.finish_relation(relation, post_hooks, existing) %}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}

{#
    A mart. dbt's incremental materialization cannot empty a date that no longer has rows, writes
    every row twice, and loses history to --full-refresh. This one replaces only the rows that its
    `replaces` setting names, and only in a whole build.
#}
{% materialization exdate_history, default %}
    {%- set relation = this.incorporate(type='table') -%}
    {%- set existing = load_cached_relation(this) -%}
    {%- set replaces = model.config.meta.get('replaces', 'dates') -%}
    {%- set columns = model.columns.values() | list -%}
    {%- set shape = 'shape ' ~ local_md5(model.raw_code ~ columns)[:8] -%}
    {{ run_hooks(pre_hooks) }}
    {%- set present = exdate.column_names(relation) if existing else [] -%}
    {%- set missing = columns | rejectattr('name', 'in', present) | list -%}
    {% if missing or shape not in exdate.comments().get(model.unique_id, '') %}
        {% do get_assert_columns_equivalent(sql) %}
        {% do exdate.fit_columns(relation, columns, missing, existing, replaces) %}
    {% endif %}

    {%- set is_whole = replaces == 'report' or exdate.build_is_whole(model.unique_id) -%}
    {%- set gate = exdate.gate_rows() if is_whole and replaces in ['dates', 'run'] else none -%}
    {% if is_whole and gate != [] %}
        {%- set names %}{% for column in columns %}{{ adapter.quote(column.name) }}{{ ', ' if not loop.last }}{% endfor %}{% endset -%}
        {% call statement('main') %}
            {{ adapter.dispatch('replace_rows', 'exdate')(
                relation, names, sql, replaces, gate, exdate.stamped(model.description, shape)
            ) }}
        {% endcall %}
    {% else %}
        {% if is_whole %}
            {% do exdate.remembered().update({model.unique_id: 'the gate is closed'}) %}
        {% elif existing and not flags.EMPTY %}
            {% do log(relation.identifier ~ ' is left as it was: the models above it were not all built, in order, since the last run. Run a full build.', info=true) %}
        {% endif %}
        {% call statement('open') %}select 1{% endcall %}{# for finish_relation to commit #}
        {% do store_raw_result('main', message='UNCHANGED', code='UNCHANGED', rows_affected=0) %}
    {% endif %}
    {% do exdate.finish_relation(relation, post_hooks, existing) %}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}

{# A column that a later release adds is null in the rows that came before it. #}
{% macro fit_columns(relation, columns, missing, existing, replaces) %}
    {%- set statements = [] -%}
    {%- set definitions = [] -%}
    {%- for column in missing -%}
        {%- do definitions.append(adapter.quote(column.name) ~ ' ' ~ column.data_type) -%}
    {%- endfor -%}
    {%- for definition in definitions if existing -%}
        {%- do statements.append('alter table ' ~ relation ~ ' add column ' ~ definition) -%}
    {%- endfor -%}
    {%- if not existing -%}
        {%- do statements.append('create table ' ~ relation ~ ' (' ~ definitions | join(', ') ~ ')') -%}
    {%- endif -%}
    {%- do adapter.dispatch('apply_shape', 'exdate')(relation, columns, statements, existing, replaces) -%}
{% endmacro %}

{% macro finish_relation(relation, post_hooks, existing) %}
    {% if post_hooks %}{{ run_hooks(post_hooks) }}{% endif %}
    {% if config.get('grants') %}
        {% do apply_grants(relation, config.get('grants'), should_revoke=existing is not none) %}
    {% endif %}
    {% do adapter.commit() %}
{% endmacro %}
