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
#}
{% macro state_table() %}
    {% set gate = graph.nodes['model.exdate.int_published_dates'] %}
    {{ return(api.Relation.create(gate.database, gate.schema, 'exdate_state', type='table')) }}
{% endmacro %}

{% macro read_state(tables) %}
    {% set relation = exdate.state_table() %}
    {% set state = {} %}
    {% if (relation.schema ~ '.' ~ relation.identifier) | lower in tables %}
        {% for name, columns, status, is_current, is_sample in exdate.fetch(
            'select table_name, column_names, status, is_current, is_sample from ' ~ exdate.latest_state()
        ) %}
            {% do state.update({name: {
                'columns': (columns or '').split(), 'status': status, 'is_current': is_current, 'is_sample': is_sample
            }}) %}
        {% endfor %}
    {% endif %}
    {{ return(state) }}
{% endmacro %}

{% macro write_state(state) %}
    {% set rows %}
        select * from (values
        {%- for name, row in state.items() %}
            (
                {{ exdate.text_literal(name) }}, {{ exdate.text_literal(row.columns | join(' ')) }}, '{{ row.status }}',
                {{ 'true' if row.is_current else 'false' }}, {{ 'true' if row.is_sample else 'false' }}
            ){{ ',' if not loop.last }}
        {%- endfor %}
        ) as state (table_name, column_names, status, is_current, is_sample)
    {% endset %}
    {% do adapter.dispatch('store_state', 'exdate')(exdate.state_table(), rows) %}
{% endmacro %}

{% macro record_start(nodes, selected, state) %}
    {% set is_sample = exdate.reads_sample() %}
    {% set selected_ids = selected | map(attribute='unique_id') | list %}
    {% set models = exdate.own_nodes() | selectattr('resource_type', '==', 'model') | list %}
    {% set overtaken = exdate.below(selected | selectattr('resource_type', '==', 'model') | map(attribute='unique_id'), models) %}

    {% set behind = [] %}
    {% for node in nodes if node.resource_type == 'model' and node.unique_id not in selected_ids %}
        {% set row = state.get(exdate.table_name(node), {}) %}
        {% if node.unique_id in overtaken or not (row.status == 'built' and row.is_current and row.is_sample == is_sample) %}
            {% do behind.append(node.unique_id) %}
        {% endif %}
    {% endfor %}
    {% set behind = behind + exdate.below(behind, models) %}

    {% for node in nodes %}
        {% set name = exdate.table_name(node) %}
        {% if node.unique_id in selected_ids %}
            {% do state.setdefault(name, {'columns': []}).update(
                status='started', is_current=node.unique_id not in behind and not flags.EMPTY, is_sample=is_sample
            ) %}
        {% elif name in state and node.unique_id in behind %}
            {% do state[name].update(is_current=false) %}
        {% endif %}
    {% endfor %}
    {# A retry takes up the failures of the latest command alone. #}
    {% for row in state.values() if row.status == 'failed' %}
        {% do row.update(status='built') %}
    {% endfor %}
    {% if state %}{% do exdate.write_state(state) %}{% endif %}
{% endmacro %}

{% macro record_end(nodes, results) %}
    {% set tables = exdate.columns_by_table(nodes) %}
    {% set state = exdate.read_state(tables) %}
    {% for result in results %}
        {% set name = exdate.table_name(result.node) %}
        {% set row = state.setdefault(name, {'columns': []}) %}
        {% do row.update(
            columns=tables.get(name, row.columns),
            status='built' if result.status == 'success' else 'failed',
            is_current=result.status == 'success' and row.status == 'started' and row.is_current
        ) %}
    {% endfor %}

    {# `runs` ends a build, and the next must start from its input. #}
    {% for result in results if result.node.unique_id == 'model.exdate.runs' and result.status == 'success' %}
        {% if result.adapter_response.get('code') not in ['UNCHANGED', 'GATE_CLOSED'] %}
            {% for row in state.values() %}{% do row.update(is_current=false) %}{% endfor %}
        {% endif %}
    {% endfor %}
    {% do exdate.write_state(state) %}
{% endmacro %}

{% macro is_current(node) %}
    {{ return(exdate.fetch(
        'select 1 from ' ~ exdate.latest_state() ~ " where status = 'started' and is_current and table_name = "
        ~ exdate.text_literal(exdate.table_name(node))
    ) | length > 0) }}
{% endmacro %}
