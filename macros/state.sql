{#
    The table exdate_state, beside the gate, has a row for each table or view that exdate has made.
    The hooks write it when a command starts and when it ends.

    table_name    schema.name
    column_names  Its columns, by which it is told from another's table of that name.
    status        `started` while a command that selects it runs, then `built` or `failed`.
    is_current    Whether it belongs to the build that is now under way: it was built after the last
                  run that passed, from current parents, and without --empty. A mart takes new rows
                  only if it is current. So a build may come in steps, or be retried.
    is_sample     Whether it was built from the sample.
    definition    For a mart, a digest of the project under which its columns, contract and comments
                  were last seen to. It is empty if they need seeing to again.
#}
{% macro state_table() %}
    {% set gate = graph.nodes['model.exdate.int_published_dates'] %}
    {{ return(api.Relation.create(gate.database, gate.schema, 'exdate_state', type='table')) }}
{% endmacro %}

{# Format 3 had no column `definition`. #}
{% macro read_state() %}
    {% set state = {} %}
    {% call statement('state', fetch_result=true, auto_begin=false) %}select * from {{ exdate.latest_state() }}{% endcall %}
    {% for row in load_result('state').data %}
        {% do state.update({row[0]: {
            'columns': (row[1] or '').split(), 'status': row[2], 'is_current': row[3], 'is_sample': row[4],
            'definition': row[5] if row[5] is string else ''
        }}) %}
    {% endfor %}
    {{ return(state) }}
{% endmacro %}

{% macro write_state(state) %}
    {% set rows %}
        select * from (values
        {%- for name, row in state.items() %}
            (
                {{ exdate.text_literal(name) }}, {{ exdate.text_literal(row.columns | join(' ')) }}, '{{ row.status }}',
                {{ 'true' if row.is_current else 'false' }}, {{ 'true' if row.is_sample else 'false' }}, '{{ row.definition }}'
            ){{ ',' if not loop.last }}
        {%- endfor %}
        ) as state (table_name, column_names, status, is_current, is_sample, definition)
    {% endset %}
    {% do adapter.dispatch('store_state', 'exdate')(exdate.state_table(), rows) %}
{% endmacro %}

{% macro definition(nodes) %}
    {% set marts = nodes | selectattr('fqn.1', '==', 'marts') | list %}
    {{ return(local_md5([
        var('exdate_version'), nodes | map(attribute='checksum.checksum') | sort, marts | map(attribute='description') | sort,
        marts | map(attribute='columns') | map('string') | sort, marts | map(attribute='config.persist_docs') | map('string') | sort
    ] | string)) }}
{% endmacro %}

{# The state as this command starts, with each selected table marked and each other one judged. #}
{% macro start_state(nodes, selected, tables, state) %}
    {% set is_sample = exdate.reads_sample() %}
    {% set definition = exdate.definition(nodes) %}
    {% set selected_ids = selected | map(attribute='unique_id') | list %}
    {% set models = nodes | selectattr('resource_type', '==', 'model') | list %}

    {# A model that is left out is behind unless it is current, or --defer takes it from another target. #}
    {% set left_out = models | rejectattr('config.materialized', '==', 'ephemeral') | rejectattr('unique_id', 'in', selected_ids) | list %}
    {% set overtaken = exdate.below(models | selectattr('unique_id', 'in', selected_ids) | map(attribute='unique_id'), models) %}
    {% set behind = [] %}
    {% for node in left_out %}
        {% set row = state.get(exdate.table_name(node), {}) %}
        {% if node.unique_id in overtaken
            or not (row.status == 'built' and row.is_current and row.is_sample == is_sample or exdate.is_deferred(node)) %}
            {% do behind.append(node.unique_id) %}
        {% endif %}
    {% endfor %}
    {% set behind = behind + exdate.below(behind, models) %}

    {% for node in selected %}
        {% set name = exdate.table_name(node) %}
        {% set row = state.setdefault(name, {}) %}
        {% do row.update(
            status='started', is_current=node.unique_id not in behind and not flags.EMPTY, is_sample=is_sample,
            definition=definition if row.definition == definition and row.columns == tables.get(name) else '',
            columns=tables.get(name, [])
        ) %}
    {% endfor %}
    {% for node in left_out | selectattr('unique_id', 'in', behind) %}
        {% do state.get(exdate.table_name(node), {}).update(is_current=false) %}
    {% endfor %}
    {# A retry takes up the failures of the latest command alone. #}
    {% for row in state.values() if row.status == 'failed' %}
        {% do row.update(status='built') %}
    {% endfor %}
    {{ return(state) }}
{% endmacro %}

{% macro end_state(nodes, results) %}
    {% set tables = exdate.columns_by_table(nodes) %}
    {% set state = exdate.read_state() %}
    {% set definition = exdate.definition(nodes) %}
    {% set written = [] %}
    {% for result in results %}
        {% set name = exdate.table_name(result.node) %}
        {% set row = state.setdefault(name, {'columns': []}) %}
        {% do row.update(
            columns=tables.get(name, row.columns),
            status='built' if result.status == 'success' else 'failed',
            is_current=result.status == 'success' and row.status == 'started' and row.is_current
        ) %}
        {% if result.status == 'success' and result.adapter_response.get('code') not in ['UNCHANGED', 'GATE_CLOSED'] %}
            {% do row.update(definition=definition) %}
            {% do written.append(result.node.name) %}
        {% endif %}
    {% endfor %}

    {# `runs` ends a build, and the next must start from its input. #}
    {% for row in state.values() if 'runs' in written %}{% do row.update(is_current=false) %}{% endfor %}
    {{ return(state) }}
{% endmacro %}
