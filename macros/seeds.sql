{# The seeds that an input is made from, directly or through models. #}
{% macro seeds_behind(name) %}
    {% set named = exdate.input_name(name) %}
    {% set table = exdate.table_name(graph.sources['source.exdate.exdate.' ~ name]) %}
    {% set nodes = graph.nodes.values() | selectattr('resource_type', 'in', ['model', 'seed', 'snapshot']) | list %}
    {% set ids = [] %}
    {% if var('exdate_' ~ name ~ '_model', none) %}
        {% set ending = '.' ~ (named if '.' in named else project_name ~ '.' ~ named) %}
        {% for node in nodes if node.unique_id.endswith(ending) and node.unique_id != 'model.exdate.corporate_actions' %}
            {% do ids.append(node.unique_id) %}
        {% endfor %}
    {% else %}
        {% for node in nodes | selectattr('alias', '==', table.split('.', 1)[1]) if exdate.table_name(node) == table %}
            {% do ids.append(node.unique_id) %}
        {% endfor %}
    {% endif %}
    {% set ids = ids + exdate.above(ids) if ids else [] %}
    {{ return(nodes | selectattr('resource_type', '==', 'seed') | selectattr('unique_id', 'in', ids) | list) }}
{% endmacro %}

{# A seed's file as text, with nothing guessed. #}
{% macro seed_file(path, delimiter=',') -%}
    read_csv(
        {{ exdate.text_literal(path) }}, header = true, skip = 0, all_varchar = true, delim = {{ exdate.text_literal(delimiter) }},
        quote = '"', escape = '"', comment = '', nullstr = ['', 'null', 'NULL', 'Null']
    )
{%- endmacro %}

{# In a checkout dbt cannot tell this seed from the mart of its name, so .dbtignore hides it. #}
{% macro seed_named_as_the_mart() %}
    {% if target.type != 'duckdb' %}
        {% do exceptions.raise_compiler_error('On this engine, give the seed corporate_actions another name.') %}
    {% endif %}
    {{ return(exdate.seed_file(graph.nodes['seed.exdate.tick_sizes'].root_path ~ '/seeds/corporate_actions.csv')) }}
{% endmacro %}

{% macro is_input_seed(seed) %}
    {% for name in exdate.named_inputs() if seed.unique_id in exdate.seeds_behind(name) | map(attribute='unique_id') %}
        {{ return(true) }}
    {% endfor %}
    {{ return(false) }}
{% endmacro %}

{# dbt takes the next three in place of its adapters' own in a checkout, and never in a host project. #}

{# In an input, a column with no declared type is text. dbt's guess would turn client 00123 into 123, and a price into a float. #}
{% macro duckdb__create_csv_table(model, agate_table) -%}
    {%- if not exdate.is_input_seed(model) -%}{{ return(dbt.duckdb__create_csv_table(model, agate_table) if dbt.duckdb__create_csv_table else dbt.default__create_csv_table(model, agate_table)) }}{%- endif -%}
    {%- set types = model.config.get('column_types', {}) -%}
    {%- set create -%}
        create table {{ this.render() }} (
        {%- for name in agate_table.column_names %}
            {{ adapter.quote(name) }} {{ types.get(name, 'text') }}{{ ',' if not loop.last }}
        {%- endfor %}
        )
    {%- endset -%}
    {%- call statement('create') %}{{ create }}{% endcall -%}
    {{ return(create) }}
{%- endmacro %}

{# dbt-duckdb would guess the quote mark, and two cells with apostrophes would swallow the rows between them. #}
{% macro duckdb__load_csv_rows(model, agate_table) -%}
    {%- if not exdate.is_input_seed(model) -%}{{ return(dbt.duckdb__load_csv_rows(model, agate_table)) }}{%- endif -%}
    {%- set insert = 'insert into ' ~ this.render() ~ ' from ' ~ exdate.seed_file(adapter.get_seed_file_path(model), model.config.delimiter) -%}
    {%- call statement('load') %}{{ insert }}{% endcall -%}
    {{ return(insert) }}
{%- endmacro %}

{# dbt-spark's session method does not escape a seed's apostrophes. #}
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
