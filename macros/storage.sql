{# How each engine stores exdate's tables. No rule belongs here. #}

{% macro fetch(query) %}
    {% call statement('fetch', fetch_result=true, auto_begin=false) %}{{ query }}{% endcall %}
    {{ return(load_result('fetch').data) }}
{% endmacro %}

{% macro column_names(relation) %}
    {% call statement('columns', fetch_result=true, auto_begin=false) %}
        select * from {{ relation if relation is string else relation.render() }} where false
    {% endcall %}
    {{ return(load_result('columns').table.column_names | map('lower') | list) }}
{% endmacro %}

{#
    A DuckDB file's name is its database's, so a view that names none survives a copy of the file.
    render() keeps --empty from writing its `limit 0` into the view.
#}
{% macro name_in_view(relation) %}
    {% set is_default = execute and target.type == 'duckdb'
        and exdate.fetch('select current_database()')[0][0] == relation.database %}
    {{ return((relation.include(database=false) if is_default else relation).render()) }}
{% endmacro %}

{# Whether a view has this query. DuckDB spells both alike, but for the types in casts. Spark cannot tell. #}
{% macro is_view_of(relation, query) %}
    {% if target.type != 'duckdb' %}{{ return(false) }}{% endif %}
    {% set comparison %}
        create or replace temp view exdate_wanted as (
{{ query }}
        );
        select regexp_replace(substr(sql, instr(sql, ' AS ')), ' AS "?[A-Za-z]+"?([(][0-9, ]+[)])?[)]', ')', 'g')
        from duckdb_views()
        where (temporary and view_name = 'exdate_wanted') or (database_name, schema_name, view_name) = (
            {{ exdate.text_literal(relation.database) }}, {{ exdate.text_literal(relation.schema) }}, {{ exdate.text_literal(relation.identifier) }}
        )
    {% endset %}
    {% set texts = exdate.fetch(comparison) | map('first') | list %}
    {{ return(texts | length == 2 and texts[0] == texts[1]) }}
{% endmacro %}

{% macro text_literal(text) -%}
    '{{ text | replace("'", "\\'" if target.type == 'spark' else "''") }}'
{%- endmacro %}

{# The columns of each table and view in these nodes' schemas, by `schema.name`, all in lower case. #}
{% macro columns_by_table(nodes) %}
    {% set tables = {} %}
    {% for database in nodes | map(attribute='database') | unique %}
        {% set schemas = nodes | selectattr('database', '==', database) | map(attribute='schema') | map('lower') | unique | list %}
        {% do tables.update(adapter.dispatch('columns_in_schemas', 'exdate')(database, schemas)) %}
    {% endfor %}
    {{ return(tables) }}
{% endmacro %}
{% macro default__columns_in_schemas(database, schemas) %}
    {% set query %}
        select lower(schema_name || '.' || table_name), lower(string_agg(replace(column_name, ' ', '_'), ' ' order by column_index))
        from duckdb_columns()
        where
            lower(database_name) = lower({{ exdate.text_literal(database) }})
            and lower(schema_name) in ({% for schema in schemas %}{{ exdate.text_literal(schema) }}{{ ', ' if not loop.last }}{% endfor %})
        group by all
    {% endset %}
    {% set tables = {} %}
    {% for name, columns in exdate.fetch(query) %}
        {% do tables.update({name: columns.split()}) %}
    {% endfor %}
    {{ return(tables) }}
{% endmacro %}
{% macro spark__columns_in_schemas(database, schemas) %}
    {% set tables = {} %}
    {% for (schema,) in exdate.fetch('show databases') if schema in schemas %}
        {% for _schema, name, _is_temporary, information in exdate.fetch("show table extended in " ~ schema ~ " like '*'") %}
            {% do tables.update({(schema ~ '.' ~ name) | lower: modules.re.findall('(?m)^ [|]-- (.*?): ', information | lower)}) %}
        {% endfor %}
    {% endfor %}
    {{ return(tables) }}
{% endmacro %}

{# Spark empties a table before it overwrites it. So it adds a partition, and then drops the older ones. #}
{% macro default__store_state(relation, rows) %}
    {% do run_query('create schema if not exists ' ~ relation.without_identifier() ~ '; create or replace table ' ~ relation ~ ' as ' ~ rows) %}
{% endmacro %}
{% macro spark__store_state(relation, rows) %}
    {% do run_query('create schema if not exists ' ~ relation.schema) %}
    {% do run_query(
        'create table if not exists ' ~ relation ~ ' (table_name string, column_names string, status string, '
        ~ 'is_current boolean, is_sample boolean, definition string, edition int) using parquet partitioned by (edition)'
    ) %}
    {% if 'definition' not in exdate.column_names(relation) %}
        {% do run_query('alter table ' ~ relation ~ ' add column definition string') %}
    {% endif %}
    {% set older = exdate.fetch('select distinct edition from ' ~ relation) | map('first') | map('int') | list %}
    {% do run_query('insert overwrite ' ~ relation ~ ' partition (edition = ' ~ ((older + [0]) | max + 1) ~ ') ' ~ rows) %}
    {% for edition in older %}
        {% do run_query('alter table ' ~ relation ~ ' drop partition (edition = ' ~ edition ~ ')') %}
    {% endfor %}
{% endmacro %}
{% macro latest_state() -%}
    {%- set relation = exdate.state_table() -%}
    {%- if target.type == 'spark' -%}
        (select * from {{ relation }} where edition = (select max(edition) from {{ relation }})) as state
    {%- else -%}
        {{ relation }}
    {%- endif -%}
{%- endmacro %}

{% macro default__mart_options(replaces) %}{% endmacro %}
{% macro spark__mart_options(replaces) -%}
    using parquet {{ 'partitioned by (position_date)' if replaces == 'dates' }}
    {{ 'partitioned by (' ~ model.config.meta['keys'][0] ~ ')' if replaces == 'keys' }} {{ comment_clause() }}
{%- endmacro %}

{# A mart is never made anew, so an index is added on the first build that asks for it. #}
{% macro default__create_missing_indexes(relation) %}
    {% set query %}
        select lower(regexp_replace(expressions, '[^\w,]', '', 'g')), is_unique from duckdb_indexes()
        where
            database_name = {{ exdate.text_literal(relation.database) }}
            and schema_name = {{ exdate.text_literal(relation.schema) }}
            and table_name = {{ exdate.text_literal(relation.identifier) }}
    {% endset %}
    {% set present = exdate.fetch(query) | map('list') | list %}
    {% for index in config.get('indexes') %}
        {% if [index.columns | join(',') | replace('"', '') | lower, index.get('unique', false)] not in present %}
            {% call statement('index') %}{{ get_create_index_sql(relation, index) }}{% endcall %}
        {% endif %}
    {% endfor %}
{% endmacro %}
{% macro spark__create_missing_indexes(relation) %}{% endmacro %}

{% macro insert_rows(verb, relation, query) -%}
    {%- set names %}{% for name in model.columns %}{{ adapter.quote(name) }}{{ ', ' if not loop.last }}{% endfor %}{% endset -%}
    {{ verb }} {{ relation }} ({{ names }}) select {{ names }} from ({{ query }}
    ) as new_rows
{%- endmacro %}

{# The gate always has a row with no date: such rows describe the latest input alone. #}
{% macro default__replace_rows(relation, query, replaces, gate) %}
    {# To find the keys costs as much as to find the rows, so it is spared where there are none to replace. #}
    {% set has_keys = replaces == 'keys' and exdate.fetch('select 1 from ' ~ relation ~ ' limit 1') %}
    {% call statement('main') %}
        delete from {{ relation }}
        {%- if replaces == 'run' %} where run_id = '{{ gate[0][0] }}'
        {%- elif has_keys %} as stored
            using (select distinct {{ model.config.meta['keys'] | join(', ') }} from ({{ query }}
            ) as new_rows) as new_keys
            where {% for key in model.config.meta['keys'] %}{{ 'and' if not loop.first }} stored.{{ key }} is not distinct from new_keys.{{ key }} {% endfor %}
        {%- elif replaces == 'dates' %} where position_date is null
            {%- for _run_id, day in gate if day %}{{ ' or position_date in (' if loop.first }}date '{{ day }}'{{ ')' if loop.last else ', ' }}{% endfor %}
        {%- endif %};
        {{ exdate.insert_rows('insert into', relation, query) }}
    {% endcall %}
{% endmacro %}
{% macro spark__replace_rows(relation, query, replaces, gate) %}
    {% if replaces == 'keys' %}{{ return(exdate.replace_keys_in_spark(relation, query)) }}{% endif %}
    {% if replaces == 'dates' %}
        {% call statement('forget') %}
            alter table {{ relation }} drop if exists partition (position_date = null)
            {%- for _run_id, day in gate if day %}, partition (position_date = '{{ day }}'){% endfor %}
        {% endcall %}
    {% endif %}
    {% call statement('main') %}
        {{ exdate.insert_rows('insert into' if replaces in ['dates', 'run'] else 'insert overwrite', relation, query) }}
        {#- Parquet cannot delete, so a run's rows for a date are written only if they are not there yet. #}
        {% if replaces == 'run' %}
        where not exists (
            select 1 from {{ relation }} as written
            where
                written.run_id = new_rows.run_id
                {{ 'and written.position_date <=> new_rows.position_date' if 'position_date' in model.columns }}
        )
        {% endif %}
    {% endcall %}
{% endmacro %}

{# Parquet cannot delete. Each partition that gets rows is written anew, with the rows of its other keys. #}
{% macro replace_keys_in_spark(relation, query) %}
    {% set keys = model.config.meta['keys'] %}
    {% set rows %}
        with new_rows as ({{ query }}
        )
        select {{ model.columns | join(', ') }} from new_rows
        union all
        select {{ model.columns | join(', ') }} from {{ relation }} as stored
        left anti join new_rows using ({{ keys | join(', ') }})
        where stored.{{ keys[0] }} in (select {{ keys[0] }} from new_rows)
    {% endset %}
    {% set mode = 'set spark.sql.sources.partitionOverwriteMode' %}
    {% set usual = exdate.fetch(mode)[0][1] %}
    {% do run_query(mode ~ ' = dynamic') %}
    {% call statement('main') %}{{ exdate.insert_rows('insert overwrite', relation, rows) }}{% endcall %}
    {% do run_query(mode ~ ' = ' ~ usual) %}
{% endmacro %}
