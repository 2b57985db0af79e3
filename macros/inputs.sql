{# Where each input is, and which of its columns holds what. _sources.yml declares the headings. #}

{# The inputs that a user may name. The others are the loader's own. #}
{% macro user_inputs() %}
    {{ return([
        'positions', 'contracts', 'corporate_actions', 'published_strikes', 'calendar', 'circulars',
        'circular_figures', 'contract_master', 'cash_closes', 'symbol_changes'
    ]) }}
{% endmacro %}

{# A host keeps the prices of its own table of contracts. `exdate history --prices` loads them apart. #}
{% macro input_of_prices() %}
    {{ return('contracts' if var('exdate_prices', false) else 'contract_prices') }}
{% endmacro %}

{# The model or table that a var names for an input. It is false for one that is turned off. #}
{% macro input_name(name) %}
    {{ return(var('exdate_' ~ name ~ '_model', none) or var('exdate_' ~ name ~ '_table', none)) }}
{% endmacro %}

{% macro input_relation(name) -%}
    {#- The lineage shows the source even where a seed or a model stands in for it. -#}
    {%- set table = source('exdate', name) -%}
    {%- set named = var('exdate_' ~ name ~ '_model', none) -%}
    {%- if named == 'corporate_actions' and project_name == 'exdate' -%}
        {{ return(exdate.seed_named_as_the_mart() if execute else table) }}
    {%- elif named -%}
        {#- dbt warns of a bare ref() from a package to the root project, and may come to look in exdate first. -#}
        {{ return(ref(*(named.split('.', 1) if '.' in named else [project_name, named]))) }}
    {%- elif name in ['positions', 'contracts', 'corporate_actions'] and exdate.reads_sample() -%}
        {{ return(ref('exdate', 'sample_' ~ name)) }}
    {%- endif -%}
    {{ return(table) }}
{%- endmacro %}

{# A table of the schema that `exdate load` fills, if that command has filled it. #}
{% macro loaded_table(name) %}
    {% set table = graph.sources['source.exdate.exdate.' ~ name] %}
    {# The loader keeps its list of tables only in DuckDB. #}
    {% set has_loader = target.type == 'spark' or adapter.get_relation(table.database, table.schema, 'exdate_tables') %}
    {{ return(has_loader and exdate.existing_table(table)) }}
{% endmacro %}

{#
    A history or a night leaves its input in the warehouse. That is no part of a later build whose
    positions come from elsewhere. A load of the exchange's files alone is meant for such a build.
#}
{% macro is_left_over(name) %}
    {% set are_positions_elsewhere = var('exdate_positions_model', none) or var('exdate_positions_table', 'positions') != 'positions' %}
    {% if exdate.input_name(name) or not are_positions_elsewhere or env_var('EXDATE_OWN_BUILD', '') %}
        {{ return(false) }}
    {% endif %}
    {% set request, files = exdate.loaded_table('request'), exdate.loaded_table('input_files') %}
    {{ return(request and files and exdate.fetch(
        'select 1 from ' ~ request ~ ' union all select 1 from ' ~ files ~ " where loaded_into = 'positions'"
    ) | length > 0) }}
{% endmacro %}

{# What the build knows of an input: see find_input. A model looks for each input once. #}
{% macro input(name) %}
    {% set known = load_result('input_' ~ name) %}
    {% set found = known.response if known else exdate.find_input(name) %}
    {% do store_result('input_' ~ name, response=found) %}
    {{ return(found) }}
{% endmacro %}

{#
    relation, label  The table, and its name in problems and marts.
    headings         Its columns. An optional input that is absent or turned off has none.
    cells            For each of exdate's columns that it has, the headings that hold it.
    missing          The required columns that it lacks. It then gives no rows, and is refused.
    is_loaded        Whether the loader made it, and so has already mended its headings and rows.
#}
{% macro find_input(name) %}
    {% set declared = graph.sources['source.exdate.exdate.' ~ name] %}
    {% set meta = declared.config.meta %}
    {% set relation = exdate.input_relation(name) %}
    {% set named = exdate.input_name(name) %}
    {% set is_needed = named or name in ['positions', 'corporate_actions'] or relation.identifier != declared.identifier %}
    {% set exists = relation is string or (
        named is not false and adapter.get_relation(relation.database, relation.schema, relation.identifier) is not none
        and not exdate.is_left_over(name)
    ) %}
    {% if is_needed and not exists and exdate.is_building() %}
        {{ exceptions.raise_compiler_error(
            'exdate reads its ' ~ name ~ ' from ' ~ relation.render() ~ ', which does not exist or belongs to an earlier '
            ~ 'run. Make that table, or name a seed or a model of yours in the var exdate_' ~ name ~ '_model and run `dbt build`.'
        ) }}
    {% endif %}

    {% set headings = exdate.column_names(relation) if exists else (meta.required if is_needed else []) %}
    {% set is_loaded = not named and headings == declared.columns | list %}
    {# Most of the loader's tables are empty on most nights, and it takes time to plan the reading of one. #}
    {% if is_loaded and not is_needed and exdate.is_building() and not exdate.fetch('select 1 from ' ~ relation.render() ~ ' limit 1') %}
        {% set headings, exists = [], false %}
    {% endif %}
    {% set cells = exdate.match_headings(declared, headings) %}
    {% set covered = meta.get('stand_ins', {}).items() | selectattr('0', 'in', cells) | map('last') | sum(start=cells | list) %}
    {{ return({
        'relation': relation, 'label': named if relation is string else relation.identifier,
        'headings': headings, 'cells': cells, 'is_loaded': is_loaded,
        'missing': meta.required | reject('in', covered) | list if exists else []
    }) }}
{% endmacro %}

{% macro input_label(name) %}
    {{ return(exdate.input(name).label if execute and exdate.input(name).headings else none) }}
{% endmacro %}

{# While dbt parses, that is every input, so that it learns what the caller may read. #}
{% macro inputs_from_tables() %}
    {% if not execute %}{{ return(exdate.user_inputs()) }}{% endif %}
    {% set has_files = exdate.loaded_table('input_files') and not exdate.reads_sample() %}
    {% set names = [] %}
    {% for name in exdate.user_inputs() if (exdate.input_name(name) or not has_files) and exdate.input_label(name) %}
        {% do names.append(name) %}
    {% endfor %}
    {{ return(names) }}
{% endmacro %}

{# Headings match in any case, spacing and punctuation, as a file's do. #}
{% macro squeezed(names) %}
    {{ return(modules.re.sub('[^a-z0-9\\x00]', '', names | join('\x00') | lower).split('\x00') if names else []) }}
{% endmacro %}

{# The exchange's layouts that a table has whole. It may hold days of more than one. #}
{% macro layouts_in(declared, headings) %}
    {% set keys = exdate.squeezed(headings) %}
    {% set found = [] %}
    {% for layout in declared.config.meta.get('layouts', {}).values() if not exdate.squeezed(layout.required) | reject('in', keys) | list %}
        {% do found.append(layout) %}
    {% endfor %}
    {{ return(found) }}
{% endmacro %}

{# Of ex_date and "Ex Date", only the first is read. Where two layouts give one column, each row has one. #}
{% macro match_headings(declared, headings) %}
    {% set cells = {} %}
    {% for column in headings if column in declared.columns %}{% do cells.update({column: [column]}) %}{% endfor %}
    {% if cells | length == headings | length %}{{ return(cells) }}{% endif %}

    {% set pairs = zip(exdate.squeezed(declared.columns), declared.columns) | list %}
    {% for layout in exdate.layouts_in(declared, headings) %}
        {% for part in layout.values() %}{% do pairs.extend(zip(exdate.squeezed(part), part.values())) %}{% endfor %}
    {% endfor %}
    {% for heading, key in zip(headings, exdate.squeezed(headings)) if heading not in declared.columns %}
        {% for column in pairs | selectattr('0', '==', key) | map('last') | unique
            if column not in headings or key != column | replace('_', '') %}
            {% do cells.setdefault(column, []).append(heading) %}
        {% endfor %}
    {% endfor %}
    {{ return(cells) }}
{% endmacro %}

{% macro cell_text(headings) -%}
    {{ 'coalesce(' if headings | length > 1 }}
    {%- for heading in headings %}cast({{ adapter.quote(heading | replace('"', '""')) }} as string){{ ', ' if not loop.last }}{% endfor -%}
    {{ ')' if headings | length > 1 }}
{%- endmacro %}

{# A spreadsheet leaves blank rows and rules, and two files that are joined repeat their header. #}
{% macro holds_data(found) -%}
    {%- set headings = found.headings | reject('in', ['source_file', 'source_line']) | list -%}
    {%- set cells %}lower(concat_ws(''{% for heading in headings %}, {{ exdate.cell_text([heading]) }}{% endfor %})){% endset -%}
    {{ exdate.replace_all(cells, '[-:=\\s\\x{a0}]') }}
    not in ('', {{ exdate.text_literal(modules.re.sub('[-:=\\s]', '', headings | join)) }})
{%- endmacro %}

{# The clearing house's file can hold positions of other segments. #}
{% macro is_ours(name, found) -%}
    {%- for column, values in graph.sources['source.exdate.exdate.' ~ name].config.meta.get('ours', {}).items() if column in found.cells -%}
        upper(trim(coalesce({{ exdate.cell_text(found.cells[column]) }}, ''))) in ('{{ values | join("', '") }}') and {% endfor -%}
    true
{%- endmacro %}

{# Every column that the source declares, or only some, as text, whichever of them the table has. #}
{% macro input_text(name, only=none) -%}
    {%- if not execute -%}{%- do exdate.input_relation(name) -%}{{ return('select 1') }}{%- endif -%}
    {%- set declared = graph.sources['source.exdate.exdate.' ~ name] -%}
    {%- set found = exdate.input(name) -%}
    {%- set cells = found.cells -%}
    {%- if found.missing and name not in exdate.user_inputs() -%}
        {{ exceptions.raise_compiler_error(exdate.lack_of_columns(name, found)) }}
    {%- endif -%}
    select
    {%- for column in only or declared.columns %}
        {% if column == 'source_line' and column in cells -%} cast({{ adapter.quote(cells[column][0]) }} as bigint)
        {%- elif column in cells and found.is_loaded -%} {{ adapter.quote(column) }}
        {%- elif column in cells -%} {{ exdate.own_cell(declared, cells, column) }}
        {%- elif column == 'source_file' -%} {{ exdate.text_literal(found.label) }}
        {%- elif column == 'source_line' and cells -%}
            {%- set order = [] -%}
            {%- for sort_column in declared.columns if sort_column in cells -%}
                {%- do order.append(exdate.cell_text(cells[sort_column])) -%}
            {%- endfor -%}
            {{ exdate.row_place(found.relation, order) }}
        {%- elif column == 'source_line' -%} cast(null as bigint)
        {%- elif column == 'decimal_mark' -%} '.'
        {%- else -%} cast(null as string)
        {%- endif %} as {{ adapter.quote(column) }}{{ ',' if not loop.last }}
    {%- endfor %}
    {% if found.headings %}from {{ found.relation }}{% endif %}
    {% if found.missing or not found.headings -%} where false
    {%- elif not found.is_loaded -%} where {{ exdate.holds_data(found) }} and {{ exdate.is_ours(name, found) }}
    {%- endif %}
{%- endmacro %}

{# Beside a long and a short quantity, a column such as net_quantity may mean anything. #}
{% macro own_cell(declared, cells, column) -%}
    {%- set stands_for = declared.config.meta.get('stand_ins', {}).get(column, []) -%}
    {%- if 'long_quantity' in cells and 'short_quantity' in cells and ('long_quantity' in stands_for or 'short_quantity' in stands_for) -%}
        case when trim(concat_ws('', {{ exdate.cell_text(cells.long_quantity) }}, {{ exdate.cell_text(cells.short_quantity) }})) = ''
            then {{ exdate.cell_text(cells[column]) }} end
    {%- else -%}
        {{ exdate.cell_text(cells[column]) }}
    {%- endif -%}
{%- endmacro %}

{# The same, with no padding round any cell. #}
{% macro input_table(name) -%}
    {%- set text = exdate.input_text(name) -%}
    {%- if not execute -%}{{ return(text) }}{%- endif -%}
    {%- if name == 'positions' %}{% do exdate.warn_of_numeric_codes() %}{% endif -%}
    {%- set cells = exdate.input(name).cells -%}
    {%- set trimmed = exdate.trimmed('<cell>') -%}
    select
    {%- for column in graph.sources['source.exdate.exdate.' ~ name].columns %}
        {% set quoted = adapter.quote(column) -%}
        {{ trimmed.replace('<cell>', quoted) ~ ' as ' if column in cells and column not in ['source_file', 'source_line', 'decimal_mark'] }}{{ quoted }}
        {{- ',' if not loop.last }}
    {%- endfor %}
    from ({{ text }}) as input_rows
{%- endmacro %}
