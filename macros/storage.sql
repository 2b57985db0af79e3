{# How each engine stores exdate's tables. No rule belongs here. #}

{% macro default__replace_relation(relation, query, comment) -%}
    create or replace {{ relation.type }} {{ relation }} as {{ query }}
    ;
    comment on {{ relation.type }} {{ relation }} is {{ exdate.text_literal(comment) }}
{%- endmacro %}
{% macro spark__replace_relation(relation, query, comment) -%}
    create {{ relation.type }} {{ relation }} {{ 'using parquet' if relation.type == 'table' }}
    comment {{ exdate.text_literal(comment) }} as {{ query }}
{%- endmacro %}

{% macro default__apply_shape(relation, columns, statements, existing, replaces) -%}
    {%- call statement('shape') -%}
        {%- for change in statements %}{{ change }};{% endfor %}
        {%- if not existing %}
        comment on table {{ relation }} is 'Made by exdate.';
        {%- endif %}
        {%- for column in columns %}
        comment on column {{ relation }}.{{ adapter.quote(column.name) }} is '{{ column.description | replace("'", "''") }}';
        {%- endfor %}
    {%- endcall -%}
    {%- do adapter.commit() -%}
{%- endmacro %}
{% macro spark__apply_shape(relation, columns, statements, existing, replaces) -%}
    {%- for change in statements -%}
        {%- call statement('shape') -%}
            {{ change }}
            {% if not existing -%}
            using parquet {{ 'partitioned by (position_date)' if replaces == 'dates' }}
            comment 'Made by exdate.'
            {%- endif %}
        {%- endcall -%}
    {%- endfor -%}
{%- endmacro %}

{# The gate always has a row with no date: such rows describe the latest input alone. #}
{% macro default__replace_rows(relation, names, query, replaces, gate, comment) -%}
    delete from {{ relation }}
    {%- if replaces == 'run' %} where run_id = '{{ gate[0].run_id }}'
    {%- elif replaces == 'dates' %} where position_date is null
        {%- for row in gate if row.day %}{{ ' or position_date in (' if loop.first }}date '{{ row.day }}'{{ ')' if loop.last else ', ' }}{% endfor %}
    {%- endif %};
    insert into {{ relation }} ({{ names }}) select {{ names }} from ({{ query }}
    ) as new_rows;
    comment on table {{ relation }} is {{ exdate.text_literal(comment) }}
{%- endmacro %}
{% macro spark__replace_rows(relation, names, query, replaces, gate, comment) -%}
    {%- if replaces == 'dates' -%}
        {%- call statement('forget') -%}
            alter table {{ relation }} drop if exists partition (position_date = null)
            {%- for row in gate if row.day %}, partition (position_date = '{{ row.day }}'){% endfor %}
        {%- endcall -%}
    {%- endif -%}
    {#- Parquet cannot delete, so a run's rows are written only if they are not there yet. -#}
    {%- call statement('insert') -%}
        insert {{ 'into' if replaces in ['dates', 'run'] else 'overwrite' }} {{ relation }} ({{ names }})
        select {{ names }} from ({{ query }}
        ) as new_rows
        {%- if replaces == 'run' %} where run_id not in (select run_id from {{ relation }}){% endif %}
    {%- endcall -%}
    comment on table {{ relation }} is {{ exdate.text_literal(comment) }}
{%- endmacro %}

{# Each table's and view's comment in these schemas, by `schema.name` in lower case. #}
{% macro default__read_comments(database, schemas) -%}
    {%- set found = {} -%}
    {%- call statement('comments', fetch_result=true, auto_begin=false) -%}
        select lower(schema_name || '.' || name), coalesce(comment, '') from (
            select database_name, schema_name, table_name as name, comment from duckdb_tables()
            union all
            select database_name, schema_name, view_name as name, comment from duckdb_views()
        )
        where lower(database_name) = lower({{ exdate.text_literal(database) }})
    {%- endcall -%}
    {%- do found.update(load_result('comments').data) -%}
    {{ return(found) }}
{%- endmacro %}
{% macro spark__read_comments(database, schemas) -%}
    {%- set found = {} -%}
    {%- for (schema,) in exdate.fetch('show databases') if schema in schemas | map('lower') | list -%}
        {%- for _schema, name, _is_temporary, information in exdate.fetch("show table extended in " ~ schema ~ " like '*'") -%}
            {%- set comment = modules.re.search('(?m)^Comment: (.*)$', information) -%}
            {%- do found.update({(schema ~ '.' ~ name) | lower: comment[1] if comment else ''}) -%}
        {%- endfor -%}
    {%- endfor -%}
    {{ return(found) }}
{%- endmacro %}

{# dbt-spark's session method does not escape a seed's apostrophes. This replaces dbt-spark's own. #}
{% macro spark__load_csv_rows(model, agate_table) -%}
    {%- set types = model.config.get('column_types', {}) -%}
    {%- set casts = [] -%}
    {%- for name in agate_table.column_names -%}
        {%- do casts.append('cast(col' ~ loop.index ~ ' as ' ~ (types.get(name) or adapter.convert_type(agate_table, loop.index0)) ~ ')') -%}
    {%- endfor -%}
    {%- set insert -%}
        insert into {{ this.render() }} select {{ casts | join(', ') }} from values
        {%- for row in agate_table.rows %}
        ({% for cell in row %}{{ 'null' if cell is none else exdate.text_literal(cell | replace('\\', '\\\\')) }}{{ ', ' if not loop.last }}{% endfor %}){{ ',' if not loop.last }}
        {%- endfor -%}
    {%- endset -%}
    {%- do adapter.add_query(insert, abridge_sql_log=true) -%}
    {{ return(insert) }}
{%- endmacro %}

{% macro text_literal(text) -%}
    '{{ text | replace("'", "\\'" if target.type == 'spark' else "''") }}'
{%- endmacro %}
