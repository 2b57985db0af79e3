{# Each of these stops a command before it changes anything. #}

{% macro refuse_other_materializations(nodes) %}
    {% set models = nodes | selectattr('resource_type', '==', 'model') | list %}
    {% set marts = models | selectattr('fqn.1', '==', 'marts') | list %}
    {% set working = models | rejectattr('fqn.1', '==', 'marts') | list %}

    {# A view of earlier results would change under the marts that read it, as they are written. #}
    {% set earlier_runs = graph.sources.values() | selectattr('source_name', '==', 'earlier_runs') | map(attribute='unique_id') %}
    {% set unsettled = exdate.below(earlier_runs, working | rejectattr('config.materialized', 'in', ['table', 'exdate_table'])) %}
    {% set read_by_marts = marts | map(attribute='depends_on.nodes') | sum(start=[]) %}

    {% set changed = marts | rejectattr('config.materialized', '==', 'exdate_history') | list
        + working | selectattr('config.materialized', '==', 'incremental') | list
        + working | selectattr('config.materialized', 'in', ['view', 'exdate_view'])
            | selectattr('unique_id', 'in', unsettled) | selectattr('unique_id', 'in', read_by_marts) | list %}
    {% for node in changed %}
        {% do exceptions.raise_compiler_error(
            "Your project's config makes exdate's model " ~ node.name ~ " a " ~ node.config.materialized
            ~ ", which would harm the history of earlier dates. Nothing was changed. In dbt_project.yml, "
            ~ "move +materialized under your own project's name, so that exdate keeps its own:\n\n"
            ~ "models:\n  " ~ project_name ~ ":\n    +materialized: " ~ node.config.materialized
        ) %}
    {% endfor %}
{% endmacro %}

{% macro refuse_newer_format(tables) %}
    {% set node = graph.nodes['model.exdate.warehouse_state'] %}
    {% if 'format_version' in tables.get(exdate.table_name(node), []) %}
        {% set found = exdate.fetch('select max(format_version) from ' ~ node.relation_name)[0][0] %}
        {% if found and found > var('exdate_format_version') %}
            {% do exceptions.raise_compiler_error(
                'This warehouse has format ' ~ found ~ ', from a newer exdate. Upgrade exdate.'
            ) %}
        {% endif %}
    {% endif %}
{% endmacro %}

{% macro refuse_others_tables(nodes, tables, state) %}
    {% for node in nodes %}
        {% set name = exdate.table_name(node) %}
        {% set columns = tables.get(name) or [] %}
        {% set row = state.get(name, {'columns': []}) %}
        {% set is_as_recorded = 2 * columns | select('in', row.columns) | list | length > row.columns | length %}
        {# A command that was killed had claimed the name, but could not record the columns. #}
        {% set is_claimed = row.status == 'started' %}
        {% set is_from_the_loader = node.name == 'warehouse_state' and columns | sort == ['format_version', 'run_id'] %}
        {% if columns and not (is_as_recorded or is_claimed or is_from_the_loader) %}
            {% do exceptions.raise_compiler_error(
                node.schema ~ '.' ~ node.alias ~ ' was not made by exdate, which needs that name. Nothing was changed. '
                ~ 'Rename it, use another warehouse, or set the var exdate_schema_prefix in your dbt build.'
            ) %}
        {% endif %}
    {% endfor %}
{% endmacro %}
