{# What one dbt invocation has looked up already. dbt gives every node the same `graph`. #}
{% macro remembered() -%}
    {{ return(graph.setdefault('exdate ' ~ invocation_id, {})) }}
{%- endmacro %}

{% macro own_nodes() -%}
    {{ return(
        graph.nodes.values() | selectattr('package_name', '==', 'exdate')
        | selectattr('resource_type', 'in', ['model', 'seed']) | list
    ) }}
{%- endmacro %}

{# The comment on each of exdate's relations that existed when this invocation began, by node. #}
{% macro comments() -%}
    {%- set memory = exdate.remembered() -%}
    {#- One thread looks, and the others wait: Spark cannot list tables while one is replaced. -#}
    {%- if 'comments' not in memory and memory.setdefault('looker', thread_id) != thread_id -%}
        {%- for _ in range(2000) if 'comments' not in memory %}{% do exdate.fetch('select 1') %}{% endfor -%}
    {%- endif -%}
    {%- if 'comments' not in memory -%}
        {%- set nodes = exdate.own_nodes() | rejectattr('config.materialized', '==', 'ephemeral') | list -%}
        {%- set by_node = {} -%}
        {%- for database in nodes | map(attribute='database') | unique -%}
            {%- do by_node.update(exdate.comments_of(nodes | selectattr('database', '==', database) | list, database)) -%}
        {%- endfor -%}
        {%- do memory.setdefault('comments', by_node) -%}
    {%- endif -%}
    {{ return(memory.comments) }}
{%- endmacro %}

{% macro comments_of(nodes, database) -%}
    {%- set schemas = nodes | map(attribute='schema') | unique | list -%}
    {%- set found = adapter.dispatch('read_comments', 'exdate')(database, schemas) -%}
    {%- set by_node = {} -%}
    {%- for node in nodes if (node.schema ~ '.' ~ node.alias) | lower in found -%}
        {%- do by_node.update({node.unique_id: found[(node.schema ~ '.' ~ node.alias) | lower]}) -%}
    {%- endfor -%}
    {{ return(by_node) }}
{%- endmacro %}

{# Every node's pre-hook. It looks at all of exdate's nodes, so the first stops before any change. #}
{% macro refuse_to_harm() -%}
    {%- if execute and not exdate.remembered().get('is_harmless') -%}
        {%- do exdate.refuse_other_materializations() -%}
        {%- do exdate.refuse_newer_format() -%}
        {%- do exdate.refuse_others_tables() -%}
        {%- do exdate.remembered().update({'is_harmless': true}) -%}
    {%- endif -%}
{%- endmacro %}

{% macro refuse_other_materializations() -%}
    {%- for node in exdate.own_nodes() if node.resource_type == 'model' -%}
        {%- set allowed = ['exdate_history'] if node.fqn[1] == 'marts' else ['exdate_table', 'ephemeral'] -%}
        {%- if node.config.materialized not in allowed -%}
            {{ exceptions.raise_compiler_error(
                "Your project's config makes exdate's model " ~ node.name ~ " a " ~ node.config.materialized
                ~ ", which would lose the history of earlier dates. Nothing was changed. In dbt_project.yml, "
                ~ "move +materialized under your own project's name, so that exdate keeps its own (exdate_history):\n\n"
                ~ "models:\n  " ~ project_name ~ ":\n    +materialized: " ~ node.config.materialized
            ) }}
        {%- endif -%}
    {%- endfor -%}
{%- endmacro %}

{% macro refuse_newer_format() -%}
    {%- set state = exdate.existing_mart('warehouse_state') -%}
    {%- if state and 'format_version' in exdate.column_names(state) -%}
        {%- set found = exdate.fetch('select max(format_version) from ' ~ state)[0][0] -%}
        {%- if found and found > var('exdate_format_version') -%}
            {{ exceptions.raise_compiler_error(
                'This warehouse has format ' ~ found ~ ', from a newer exdate. Upgrade exdate.'
            ) }}
        {%- endif -%}
    {%- endif -%}
{%- endmacro %}

{% macro refuse_others_tables() -%}
    {%- for id, comment in exdate.comments().items() if 'Made by exdate' not in comment -%}
        {%- set node = graph.nodes[id] -%}
        {%- if not exdate.is_of_format_1(node, comment) -%}
            {{ exceptions.raise_compiler_error(
                node.schema ~ '.' ~ node.alias ~ ' was not made by exdate, which needs that name. Nothing was changed. '
                ~ 'Rename it, use another warehouse, or set the var exdate_schema_prefix in your dbt build.'
            ) }}
        {%- endif -%}
    {%- endfor -%}
{%- endmacro %}

{% macro fetch(query) -%}
    {%- call statement('fetch', fetch_result=true, auto_begin=false) %}{{ query }}{% endcall -%}
    {{ return(load_result('fetch').data) }}
{%- endmacro %}

{% macro column_names(relation) -%}
    {%- call statement('columns', fetch_result=true, auto_begin=false) -%}
        select * from {{ relation.render() }} where false
    {%- endcall -%}
    {{ return(load_result('columns').table.column_names | map('lower') | list) }}
{%- endmacro %}
