{#
    A mart. dbt's incremental materialization cannot empty a date that no longer has rows, writes
    every row twice, and loses history to --full-refresh. This one replaces only the rows that the
    mart's `meta.replaces` names:

    replaces  Rows                              When
    dates     Those of the gate's dates         The mart is current (state.sql), and a night's gate is open
    run       Those of this build's run_id      The same
    market    All                               It is current, and the gate is open, for a night or a history
    keys      Those whose `meta.keys` it has    The same
    all       All                               It is current
    report    All                               Always
    view      None: it is a view of other marts It is made anew only if it is not as defined
#}
{% materialization exdate_history, default %}
    {% set replaces = model.config.meta.get('replaces', 'dates') %}
    {% set relation = this.incorporate(type='view' if replaces == 'view' else 'table') %}
    {% set existing = load_cached_relation(this) %}
    {# Spark has no transactions, and dbt-spark's own materializations skip these hooks too. #}
    {% set has_transactions = target.type != 'spark' %}

    {% do exdate.prepare_session() %}
    {% set is_current, is_defined = exdate.fetch(
        "select status = 'started' and is_current, definition != '' from " ~ exdate.latest_state()
        ~ ' where table_name = ' ~ exdate.text_literal(exdate.table_name(model))
    ) | first or (false, false) %}
    {# The columns, the contract and the comments are seen to once, and again when the project or the table changes. #}
    {% set is_new = not (existing and is_defined) or (relation.is_view and not exdate.is_view_of(relation, sql)) %}
    {% set may_change = replaces in ['report', 'view'] or is_current %}
    {% if not may_change and not flags.EMPTY %}
        {% do exdate.refuse_to_ignore_new_input() %}
    {% endif %}

    {% if has_transactions %}{{ run_hooks(pre_hooks, inside_transaction=false) }}{% endif %}
    {{ run_hooks(pre_hooks, inside_transaction=true) }}

    {% if is_new and relation.is_table %}{% do exdate.fit_columns(relation, existing, replaces) %}{% endif %}
    {% if config.get('indexes') and relation.is_table %}
        {% do adapter.dispatch('create_missing_indexes', 'exdate')(relation) %}
    {% endif %}

    {% set is_gated = replaces in ['dates', 'run', 'market', 'keys'] %}
    {% set gate = exdate.gate_rows(replaces) if may_change and is_gated else [] %}
    {% if not may_change %}
        {% do exdate.keep_rows('UNCHANGED') %}
    {% elif is_gated and not gate %}
        {% do exdate.keep_rows('GATE_CLOSED') %}
    {% elif relation.is_view and is_new %}
        {% if existing %}{% do adapter.drop_relation(existing) %}{% endif %}
        {% call statement('main') %}{{ create_view_as(relation, sql) }}{% endcall %}
    {% elif relation.is_view %}
        {% do exdate.keep_rows('OK') %}
    {% else %}
        {% if is_new and config.get('contract').enforced %}{% do get_assert_columns_equivalent(sql) %}{% endif %}
        {% do adapter.dispatch('replace_rows', 'exdate')(relation, sql, replaces, gate) %}
    {% endif %}

    {{ run_hooks(post_hooks, inside_transaction=true) }}
    {% do apply_grants(relation, config.get('grants'), should_revoke=should_revoke(existing, full_refresh_mode=false)) %}
    {% if is_new %}{% do persist_docs(relation, model) %}{% endif %}
    {% do adapter.commit() %}
    {% if has_transactions %}{{ run_hooks(post_hooks, inside_transaction=false) }}{% endif %}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}

{# A command that loads new input and selects a mart means that mart to change. #}
{% macro refuse_to_ignore_new_input() %}
    {% set own_models = exdate.own_nodes() | selectattr('resource_type', '==', 'model') | map(attribute='unique_id') | list %}
    {% for id in exdate.above([model.unique_id]) if id in selected_resources and id in graph.nodes and id not in own_models %}
        {% do exceptions.raise_compiler_error(
            graph.nodes[id].name ~ ' was built, but the mart ' ~ model.name ~ ' is left as it was. ' ~ exdate.how_to_update()
        ) %}
    {% endfor %}
{% endmacro %}

{# A column that a later release adds is null in the rows that came before it. #}
{% macro fit_columns(relation, existing, replaces) %}
    {% set present = exdate.column_names(relation) if existing else [] %}
    {% set definitions = [] %}
    {% for column in model.columns.values() if column.name not in present %}
        {% do definitions.append(adapter.quote(column.name) ~ ' ' ~ column.data_type) %}
    {% endfor %}
    {% if existing %}
        {% for definition in definitions %}
            {% call statement('add_column') %}alter table {{ relation }} add column {{ definition }}{% endcall %}
        {% endfor %}
    {% else %}
        {% call statement('create') %}
            create table {{ relation }} ({{ definitions | join(', ') }})
            {{ adapter.dispatch('mart_options', 'exdate')(replaces) }}
        {% endcall %}
    {% endif %}
{% endmacro %}

{% macro gate_rows(replaces) %}
    {{ return(exdate.fetch(
        'select run_id, cast(position_date as string) as day from '
        ~ exdate.relation_of('int_published_dates')
        ~ ('' if replaces in ['market', 'keys'] else ' where not is_history')
    )) }}
{% endmacro %}

{# dbt prints the code as the model's result, and the hook at the end of the command reads it. #}
{% macro keep_rows(code) %}
    {% call statement('begin') %}select 1{% endcall %}
    {% do store_raw_result('main', message=code, code=code, rows_affected=0) %}
{% endmacro %}
