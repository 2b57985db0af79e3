{# Questions about dbt's graph. #}

{# In a checkout, a user's own seeds and models are in exdate's package too, but not in its schemas. #}
{% macro own_nodes() %}
    {% set own = [] %}
    {% for node in graph.nodes.values() if node.package_name == 'exdate' and node.resource_type in ['model', 'seed'] %}
        {% if project_name != 'exdate' or (node.config.schema or '').startswith('exdate_') %}
            {% do own.append(node) %}
        {% endif %}
    {% endfor %}
    {{ return(own) }}
{% endmacro %}

{% macro stored_nodes() %}
    {{ return(exdate.own_nodes() | rejectattr('config.materialized', '==', 'ephemeral') | list) }}
{% endmacro %}

{% macro marts() %}
    {{ return(exdate.own_nodes() | selectattr('fqn.1', '==', 'marts') | list) }}
{% endmacro %}

{# Without its database, whose name changes with the name of a DuckDB file. #}
{% macro table_name(node) %}
    {{ return((node.schema ~ '.' ~ node.alias) | lower) }}
{% endmacro %}

{% macro existing_table(node) %}
    {{ return(adapter.get_relation(node.database, node.schema, node.alias or node.identifier)) }}
{% endmacro %}

{# The ids of those `nodes` that read any of `ids`, directly or through one another. #}
{% macro below(ids, nodes) %}
    {% set children = {} %}
    {% for node in nodes %}
        {% for parent in node.depends_on.nodes %}
            {% do children.setdefault(parent, []).append(node.unique_id) %}
        {% endfor %}
    {% endfor %}
    {{ return(exdate.follow(ids, children)) }}
{% endmacro %}

{# The ids of all that a node reads, directly or not. #}
{% macro above(id) %}
    {% set parents = {} %}
    {% for node in graph.nodes.values() %}
        {% do parents.update({node.unique_id: node.depends_on.get('nodes', [])}) %}
    {% endfor %}
    {{ return(exdate.follow([id], parents)) }}
{% endmacro %}

{% macro follow(ids, edges) %}
    {% set reached = [] %}
    {% for id in ids %}
        {% do reached.extend(edges.pop(id, [])) %}
    {% endfor %}
    {{ return((reached + exdate.follow(reached, edges)) | unique | list if reached else []) }}
{% endmacro %}
