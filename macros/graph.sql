{# Questions about dbt's graph. #}

{# In a checkout, a user's own seeds and models are in exdate's package too, but not in its schemas. #}
{% macro own_nodes() %}
    {% set own = [] %}
    {% for node in graph.nodes.values() | selectattr('resource_type', 'in', ['model', 'seed']) | selectattr('package_name', '==', 'exdate')
        if project_name != 'exdate' or (node.config.schema or '').startswith('exdate_') %}
        {% do own.append(node) %}
    {% endfor %}
    {{ return(own) }}
{% endmacro %}

{% macro marts() %}
    {{ return(exdate.own_nodes() | selectattr('fqn.1', '==', 'marts') | list) }}
{% endmacro %}

{# Without its database, whose name changes with the name of a DuckDB file. #}
{% macro table_name(node) %}
    {{ return((node.schema ~ '.' ~ (node.alias or node.identifier)) | lower) }}
{% endmacro %}

{% macro existing_table(node) %}
    {{ return(adapter.get_relation(node.database, node.schema, node.alias or node.identifier)) }}
{% endmacro %}

{# Whether ref() takes this model from the target that --defer points at. It follows dbt's own rule. #}
{% macro is_deferred(node) %}
    {{ return(
        invocation_args_dict.get('defer') and node.defer_relation and node.defer_relation.relation_name != node.relation_name
        and node.unique_id not in selected_resources and (invocation_args_dict.get('favor_state') or not exdate.existing_table(node))
    ) }}
{% endmacro %}

{# What ref() would give for one of exdate's models, where a macro may not call it. #}
{% macro relation_of(name) %}
    {% set node = graph.nodes['model.exdate.' ~ name] %}
    {{ return((node.defer_relation if exdate.is_deferred(node) else node).relation_name) }}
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

{# The ids of all that these nodes read, directly or not. #}
{% macro above(ids) %}
    {% set parents = {} %}
    {% for node in graph.nodes.values() %}
        {% do parents.update({node.unique_id: node.depends_on.get('nodes', [])}) %}
    {% endfor %}
    {{ return(exdate.follow(ids, parents)) }}
{% endmacro %}

{% macro follow(ids, edges) %}
    {% set reached = [] %}
    {% for id in ids %}
        {% do reached.extend(edges.pop(id, [])) %}
    {% endfor %}
    {{ return((reached + exdate.follow(reached, edges)) | unique | list if reached else []) }}
{% endmacro %}
