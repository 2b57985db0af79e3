{# What the first hook does to tables that are about to be replaced, or that no model makes any more. #}

{# Left there, a working table of an earlier release would pass for tonight's. A mart is never dropped. #}
{% macro drop_retired_tables(stored, tables, state) %}
    {% set in_use = [] %}
    {% for node in graph.nodes.values() | selectattr('relation_name') | rejectattr('config.materialized', '==', 'ephemeral') %}
        {% do in_use.append((node.schema ~ '.' ~ node.alias) | lower) %}
    {% endfor %}
    {% for table in state | reject('in', in_use) | list if modules.re.search('[.](stg|int|rule|check|audit)_[^.]*$', table) %}
        {% set schema, name = table.split('.', 1) %}
        {% if state.pop(table).columns == tables.get(table) %}
            {% set neighbour = stored | selectattr('schema', '==', schema) | first or {'database': stored[0].database, 'schema': schema} %}
            {% set relation = adapter.get_relation(neighbour.database, neighbour.schema, name) %}
            {% if relation %}{% do adapter.drop_relation(relation) %}{% endif %}
        {% endif %}
    {% endfor %}
{% endmacro %}

{#
    Each mart that is about to be written anew and has columns that a user added, with those columns
    and the table for a copy. Marts that keep their rows keep such columns too.
#}
{% macro marts_with_added_columns(state) %}
    {% set found = [] %}
    {% for mart in exdate.marts() if mart.config.meta.replaces in ['view', 'market'] %}
        {% set row = state.get(exdate.table_name(mart), {}) %}
        {% set added = row.columns | reject('in', mart.columns) | list if row.status == 'started' and not row.definition else [] %}
        {% if added and exdate.existing_table(mart) and exdate.existing_table(mart).is_table %}
            {% set name = mart.alias ~ '_with_' ~ modules.re.sub('[^a-z0-9]', '_', added | join('_'))[:40] %}
            {% do found.append((mart, added, api.Relation.create(mart.database, mart.schema, name, type='table'))) %}
        {% endif %}
    {% endfor %}
    {{ return(found) }}
{% endmacro %}

{% macro copy_added_columns(state) %}
    {% for mart, _columns, copy in exdate.marts_with_added_columns(state) %}
        {% do run_query('create table if not exists ' ~ copy ~ (' using parquet' if target.type == 'spark' else '') ~ ' as select * from ' ~ mart.relation_name) %}
        {% do log(exdate.table_name(mart) ~ ' has columns that were added to it. Its rows are kept in ' ~ exdate.table_name(copy) ~ '.', info=true) %}
    {% endfor %}
{% endmacro %}
