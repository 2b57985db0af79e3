{#
    One SHA-256 for all the SQL that a build can run. It is taken over a sorted list of each model,
    reference seed and macro of exdate's with the hash of its text, so it is the same on every route
    and engine, and changes with any edit. dbt has a checksum for a file, but none for a macro.
#}
{% macro sql_hash() -%}
    {%- if not execute -%}{{ return('null') }}{%- endif -%}
    {%- set parts = [] -%}
    {%- for node in exdate.own_nodes() if node.fqn[1] != 'sample' -%}
        {%- do parts.append(node.name ~ ' ' ~ node.checksum.checksum) -%}
    {%- endfor -%}
    {%- for name, macro in exdate.items() -%}
        {%- do parts.append(name ~ ' ' ~ local_md5(macro.macro.macro_sql)) -%}
    {%- endfor -%}
    {{ adapter.dispatch('sha256', 'exdate')("'" ~ parts | sort | join(' ') ~ "'") }}
{%- endmacro %}

{% macro default__sha256(text) %}sha256({{ text }}){% endmacro %}
{% macro spark__sha256(text) %}sha2({{ text }}, 256){% endmacro %}
