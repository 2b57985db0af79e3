{#
    dbt's incremental materialization cannot empty a date that no longer has rows, writes every
    row twice, and loses history to --full-refresh. This one does none of those.
#}
{% materialization exdate_history, default %}
    {%- set relation = this.incorporate(type='table') -%}
    {%- set is_log = model.config.meta.get('append_only', false) -%}
    {%- set is_new = load_cached_relation(this) is none -%}
    {%- set columns = model.columns.values() | list -%}

    {% do get_assert_columns_equivalent(sql) %}
    {{ run_hooks(pre_hooks) }}
    {% if is_new %}
        {% call statement('create') %}
            create table {{ relation }} (
                {%- for column in columns %}
                {{ adapter.quote(column.name) }} {{ column.data_type }}{{ ',' if not loop.last }}
                {%- endfor %}
            ) {{ adapter.dispatch('history_storage', 'exdate')(is_log) }}
        {% endcall %}
    {% else %}
        {# A column that a later release adds is null in the rows that came before it. #}
        {% set present = adapter.get_columns_in_relation(relation) | map(attribute='name') | list %}
        {% for column in columns if column.name not in present %}
            {% call statement('add_column') %}
                alter table {{ relation }} add column {{ adapter.quote(column.name) }} {{ column.data_type }}
            {% endcall %}
        {% endfor %}
    {% endif %}
    {% if not (is_new or is_log) %}
        {% set dates = run_query('select position_date from ' ~ ref('exdate', 'int_published_dates')) %}
        {% call statement('forget') %}
            {{ adapter.dispatch('forget_dates', 'exdate')(relation, dates.columns[0].values()) }}
        {% endcall %}
    {% endif %}
    {% call statement('main') %}
        insert into {{ relation }} (
            {%- for column in columns %}{{ adapter.quote(column.name) }}{{ ', ' if not loop.last }}{% endfor -%}
        )
        select {% for column in columns %}{{ adapter.quote(column.name) }}{{ ', ' if not loop.last }}{% endfor %}
        from ({{ sql }}
        ) as new_rows
    {% endcall %}
    {{ run_hooks(post_hooks) }}
    {% do apply_grants(relation, config.get('grants'), should_revoke=not is_new) %}
    {% do persist_docs(relation, model) %}
    {% do adapter.commit() %}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}

{% macro default__history_storage(is_log) %}{% endmacro %}
{% macro spark__history_storage(is_log) -%}
    using parquet {{ '' if is_log else 'partitioned by (position_date)' }}
{%- endmacro %}

{# Rows with no position date describe the latest input alone, so they always go. #}
{% macro default__forget_dates(relation, dates) -%}
    delete from {{ relation }} where position_date is null;
    {% if dates -%}
    delete from {{ relation }}
    where position_date in ({% for day in dates %}date '{{ day }}'{{ ', ' if not loop.last }}{% endfor %})
    {%- endif %}
{%- endmacro %}
{% macro spark__forget_dates(relation, dates) -%}
    alter table {{ relation }} drop if exists partition (position_date = null)
    {%- for day in dates %}, partition (position_date = '{{ day }}'){% endfor %}
{%- endmacro %}

{# A ref() would make a cycle: the mart is built from the model that asks what it held before. #}
{% macro earlier_rows(mart, columns) -%}
    {%- if not execute -%}{{ return('select 1') }}{%- endif -%}
    {%- set node = graph.nodes['model.exdate.' ~ mart] -%}
    {%- set relation = adapter.get_relation(node.database, node.schema, node.alias) -%}
    select
    {%- for column in columns %}
        {{ column if relation else 'cast(null as ' ~ node.columns[column].data_type ~ ')' }} as {{ column }}
        {{- ',' if not loop.last }}
    {%- endfor %}
    {{ 'from ' ~ relation if relation else 'where false' }}
{%- endmacro %}

{% macro refuse_newer_format() -%}
    {%- if execute and load_relation(this) -%}
        {%- set found = run_query('select max(format_version) from ' ~ this)[0][0] -%}
        {%- if found and found > var('exdate_format_version') -%}
            {{ exceptions.raise_compiler_error(
                'This warehouse has format ' ~ found ~ ', from a newer exdate. Upgrade exdate.'
            ) }}
        {%- endif -%}
    {%- endif -%}
{%- endmacro %}

{% macro is_published(position_date) -%}
    {#- run_dates must note the attempt before any mart changes, or a killed build goes unseen. -#}
    {%- do ref('exdate', 'run_dates') -%}
    {{ position_date }} in (
        select published.position_date from {{ ref('exdate', 'int_published_dates') }} as published
    )
{%- endmacro %}

{% macro build_has_passed() -%}
    not exists (select 1 from {{ ref('exdate', 'check_failures') }})
    and not exists (
        select 1 from {{ ref('exdate', 'input_problems') }} as found where found.severity = 'error'
    )
{%- endmacro %}

{% macro build_started_at() -%}
    '{{ run_started_at.strftime("%Y-%m-%dT%H:%M:%S.%fZ") }}'
{%- endmacro %}
