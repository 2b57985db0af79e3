{# The project's on-run-start and on-run-end. They do nothing for a command that builds no table. #}

{% macro is_building() %}
    {{ return(execute and flags.WHICH in ['build', 'run', 'seed']) }}
{% endmacro %}

{% macro before_build() %}
    {% if not exdate.is_building() %}{{ return('') }}{% endif %}
    {% set nodes = exdate.own_nodes() %}
    {% set stored = nodes | rejectattr('config.materialized', '==', 'ephemeral') | list %}
    {% set selected = stored | selectattr('unique_id', 'in', selected_resources) | list %}
    {# dbt lists no selection under `dbt retry`. #}
    {% set is_retry = not selected_resources %}
    {% if not selected and not is_retry %}{{ return('') }}{% endif %}

    {% set tables = exdate.columns_by_table(stored) %}
    {% set state = exdate.read_state() if exdate.table_name(exdate.state_table()) in tables else {} %}
    {% set state = state or exdate.state_of_released_format(stored, tables) %}

    {% do exdate.refuse_other_materializations(nodes) %}
    {% do exdate.refuse_newer_format(tables) %}
    {% do exdate.refuse_others_tables(stored, tables, state) %}
    {% do exdate.keep_sample_apart() %}

    {% for node in stored if is_retry and state.get(exdate.table_name(node), {}).status == 'failed' %}
        {% do selected.append(node) %}
    {% endfor %}
    {% do exdate.drop_retired_tables(stored, tables, state) %}
    {% set state = exdate.start_state(nodes, selected, tables, state) %}
    {% do exdate.copy_added_columns(state) %}
    {% if state %}{% do exdate.write_state(state) %}{% endif %}
    {{ return('') }}
{% endmacro %}

{% macro after_build(results) %}
    {% if not exdate.is_building() %}{{ return('') }}{% endif %}
    {% set nodes = exdate.own_nodes() %}
    {% set ids = nodes | rejectattr('config.materialized', '==', 'ephemeral') | map(attribute='unique_id') | list %}
    {% set own_results = results | selectattr('node.unique_id', 'in', ids) | list %}
    {% if own_results %}
        {% do exdate.write_state(exdate.end_state(nodes, own_results)) %}
    {% endif %}
    {% if not flags.EMPTY %}
        {% do exdate.show_problems(results) %}
        {% do exdate.warn_of_stale_marts(results) %}
    {% endif %}
    {{ return('') }}
{% endmacro %}

{# dbt says only how many rows failed a test, and nothing of a warning about the input. #}
{% macro show_problems(results) %}
    {% for result in results if result.node.unique_id == 'model.exdate.input_problems' and result.adapter_response.get('code') != 'UNCHANGED' and result.status == 'success' %}
        {% set query %}
            select
                concat_ws(
                    ', ', severity || ': ' || coalesce(source_file, 'the input'), 'row ' || source_line, symbol,
                    field || ' "' || coalesce(value, '') || '"'
                ) || chr(10) || '  ' || problem || ' ' || remedy,
                count(*) over ()
            from {{ result.node.relation_name }}
            where severity != 'note'
            order by severity, source_file, source_line, field
            limit 5
        {% endset %}
        {% for text, total in exdate.fetch(query) %}
            {% do log(text, info=true) %}
            {% if loop.last and total > loop.length %}
                {% do log('All ' ~ total ~ ' are in ' ~ exdate.table_name(result.node) ~ '.', info=true) %}
            {% endif %}
        {% endfor %}
    {% endfor %}
    {% if results | selectattr('status', '==', 'fail') | selectattr('node.package_name', '==', 'exdate')
        | selectattr('node.name', 'in', ['input_has_no_errors', 'input_has_no_warnings', 'results_pass_every_check']) | list %}
        {% do log('Correct the input, and run `dbt build` again. `dbt retry` cannot help, as it does not read the input again.', info=true) %}
    {% endif %}
{% endmacro %}

{# A mart is stale if it was selected and kept its rows, or was left out while something above it was built. #}
{% macro warn_of_stale_marts(results) %}
    {% set built = results | selectattr('status', '==', 'success') | map(attribute='node.unique_id') | list %}
    {% set changed = exdate.below(built, graph.nodes.values() | selectattr('resource_type', 'in', ['model', 'snapshot'])) %}
    {% set codes = {} %}
    {% for result in results %}
        {% do codes.update({result.node.unique_id: result.adapter_response.get('code')}) %}
    {% endfor %}

    {% set stale = [] %}
    {% for mart in exdate.marts() %}
        {% set is_left_out = mart.unique_id in changed and mart.unique_id not in codes %}
        {% if codes.get(mart.unique_id) == 'UNCHANGED' or (is_left_out and exdate.existing_table(mart)) %}
            {% do stale.append(mart.name) %}
        {% endif %}
    {% endfor %}

    {% if 'GATE_CLOSED' in codes.values() %}
        {% do exceptions.warn(
            "[WARNING]: exdate's gate is closed, so its marts still hold earlier results. " ~ (
                'Correct the errors in the input, which ' ~ exdate.table_name(graph.nodes['model.exdate.input_problems'])
                ~ ' lists, and build again.' if exdate.is_night()
                else "The input was loaded for a preview or a history. Load a night's input, and build again."
            )
        ) %}
    {% elif stale and ('model.exdate.stg_run' not in built or exdate.is_night()) %}
        {% do exceptions.warn(
            "[WARNING]: Each of these marts of exdate's is left as it was, and may be stale: "
            ~ stale | sort | join(', ') ~ '. ' ~ exdate.how_to_update()
        ) %}
    {% endif %}
{% endmacro %}

{# A preview and `exdate history` are meant to leave the night's marts alone. #}
{% macro is_night() %}
    {% set this_run = exdate.relation_of('stg_run') %}
    {{ return(exdate.fetch('select 1 from ' ~ this_run ~ ' where preview_days is null and not is_history') | length > 0) }}
{% endmacro %}

{% macro how_to_update() %}
    {{ return(
        'A mart changes only when it and all the models above it are built, in order, after the last run that passed. '
        ~ 'To update the marts, run `dbt build --select +exdate.marts` with the same --target and --vars.'
    ) }}
{% endmacro %}
