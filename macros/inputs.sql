{% macro input_relation(name) -%}
    {#- The lineage shows the source even where a seed or a model stands in for it. -#}
    {%- set table = source('exdate', name) -%}
    {%- if var('exdate_' ~ name ~ '_model', none) -%}
        {{ return(ref(var('exdate_' ~ name ~ '_model'))) }}
    {%- elif name in ['positions', 'contracts', 'corporate_actions'] and exdate.reads_sample() -%}
        {{ return(ref('exdate', 'sample_' ~ name)) }}
    {%- endif -%}
    {{ return(table) }}
{%- endmacro %}

{# The columns that an input has. An optional one that is absent or turned off has none. #}
{% macro input_columns(name, relation) -%}
    {%- set declared = graph.sources['source.exdate.exdate.' ~ name] -%}
    {%- set named = var('exdate_' ~ name ~ '_model', none) or var('exdate_' ~ name ~ '_table', none) -%}
    {%- set exists = named is not false
        and adapter.get_relation(relation.database, relation.schema, relation.identifier) is not none -%}
    {%- set is_needed = named or name in ['positions', 'corporate_actions'] or relation.identifier != declared.identifier -%}
    {%- if is_needed and not exists and exdate.is_building() -%}
        {{ exceptions.raise_compiler_error(
            'exdate reads its ' ~ name ~ ' from ' ~ relation.render() ~ ', which does not exist. Make that table, '
            ~ 'or name a seed or a model of yours in the var exdate_' ~ name ~ '_model and run `dbt build`.'
        ) }}
    {%- endif -%}
    {%- set present = exdate.column_names(relation) if exists else (declared.config.meta.required if is_needed else []) -%}
    {%- set covered = declared.config.meta.get('stand_ins', {}).items() | selectattr('0', 'in', present) | map('last') | sum(start=present) -%}
    {%- set missing = declared.config.meta.required | reject('in', covered) | list -%}
    {%- if exists and missing -%}
        {{ exceptions.raise_compiler_error(
            relation ~ ' lacks the columns ' ~ missing | join(', ') ~ '. Add them, or set the var exdate_'
            ~ name ~ '_table to another table.'
        ) }}
    {%- endif -%}
    {{ return(present) }}
{%- endmacro %}

{# dbt guesses a seed's types, and reads the code 00123 as the number 123. #}
{% macro warn_of_numeric_codes(relation) %}
    {% set name = (relation.schema ~ '.' ~ relation.identifier) | lower %}
    {% set feeding = [] %}
    {% for node in graph.nodes.values() if node.alias == relation.identifier and exdate.table_name(node) == name %}
        {% do feeding.extend([node.unique_id] + exdate.above(node.unique_id)) %}
    {% endfor %}
    {% for id in feeding if id.startswith('seed.') and exdate.existing_table(graph.nodes[id]) %}
        {% set seed = graph.nodes[id] %}
        {% set codes = [] %}
        {% for column in adapter.get_columns_in_relation(exdate.existing_table(seed))
            if column.name | lower in ['clearing_member', 'trading_member', 'client_code']
            and column.dtype | lower not in ['varchar', 'string'] and column.name not in seed.config.column_types %}
            {% do codes.append(column.name) %}
        {% endfor %}
        {% if codes %}
            {% do exceptions.warn(
                '[WARNING]: dbt read ' ~ codes | join(' and ') ~ ' in the seed ' ~ seed.name ~ ' as numbers, so a code '
                ~ 'such as 00123 has become 123. Add this to a .yml file beside the seed, and run '
                ~ '`dbt build --full-refresh`:\n\nseeds:\n  - name: ' ~ seed.name
                ~ '\n    config:\n      column_types: {' ~ codes | join(': string, ') ~ ': string}\n'
            ) %}
        {% endif %}
    {% endfor %}
{% endmacro %}

{# Every column that the source declares, or only some, as text, whichever of them the table has. #}
{% macro input_text(name, only=none) -%}
    {%- set relation = exdate.input_relation(name) -%}
    {%- if not execute -%}{{ return('select 1') }}{%- endif -%}
    {%- set declared = graph.sources['source.exdate.exdate.' ~ name] -%}
    {%- set present = exdate.input_columns(name, relation) -%}
    select
    {%- for column in only or declared.columns %}
        {% if column == 'source_line' and column in present -%} cast(source_line as bigint)
        {%- elif column in present -%} cast({{ adapter.quote(column) }} as string)
        {%- elif column == 'source_file' -%} '{{ relation.identifier }}'
        {%- elif column == 'source_line' and present -%}
            {%- set cells = [] -%}
            {%- for sort_column in declared.columns if sort_column in present -%}
                {%- do cells.append('cast(' ~ adapter.quote(sort_column) ~ ' as string)') -%}
            {%- endfor -%}
            {{ exdate.row_place(relation, cells) }}
        {%- elif column == 'source_line' -%} cast(null as bigint)
        {%- elif column == 'decimal_mark' -%} '.'
        {%- else -%} cast(null as string)
        {%- endif %} as {{ adapter.quote(column) }}{{ ',' if not loop.last }}
    {%- endfor %}
    {{ 'from ' ~ relation if present else 'where false' }}
{%- endmacro %}

{% macro input_table(name) -%}
    {%- set text = exdate.input_text(name) -%}
    {%- if not execute -%}{{ return(text) }}{%- endif -%}
    {%- if name == 'positions' and exdate.is_building() -%}
        {%- do exdate.warn_of_numeric_codes(exdate.input_relation(name)) -%}
    {%- endif -%}
    select
    {%- for column in graph.sources['source.exdate.exdate.' ~ name].columns %}
        {% set quoted = adapter.quote(column) -%}
        {{ quoted if column in ['source_file', 'source_line', 'decimal_mark'] else exdate.trimmed(quoted) ~ ' as ' ~ quoted }}
        {{- ',' if not loop.last }}
    {%- endfor %}
    from ({{ text }}) as input_rows
{%- endmacro %}

{% macro trimmed(column) -%}
    {%- set padding = '[\\s\\x{a0}\\x{200b}\\x{feff}]' -%}
    {#- Nearly every cell starts and ends with a printable ASCII character, and skips the regex. -#}
    case
        when ascii({{ column }}) between 33 and 126 and ascii(right({{ column }}, 1)) between 33 and 126
            then {{ column }}
        when {{ column }} != ''
            then nullif({{ exdate.replace_all(column, '^' ~ padding ~ '+|' ~ padding ~ '+$') }}, '')
    end
{%- endmacro %}

{% macro instrument_type(column) -%}
    case upper({{ column }})
        when 'STF' then 'FUTSTK'
        when 'STO' then 'OPTSTK'
        when 'IDF' then 'FUTIDX'
        when 'IDO' then 'OPTIDX'
        else upper({{ column }})
    end
{%- endmacro %}

{# A future has strike 0 and option type FF, however the file spells them. #}
{% macro contract_strike(instrument, written, parsed) -%}
    cast(case
        when {{ instrument }} is distinct from 'FUTSTK' then nullif({{ parsed }}, 0)
        when coalesce({{ written }}, '-') = '-' or {{ parsed }} = 0 then 0
    end as decimal(18, 2))
{%- endmacro %}

{% macro contract_option_type(instrument, written) -%}
    case
        when {{ instrument }} = 'FUTSTK' and coalesce(upper({{ written }}), '-') in ('XX', '-') then 'FF'
        else upper({{ written }})
    end
{%- endmacro %}

{# BSE's and the cash market's bhavcopies have the same header as NSE's F&O one. #}
{% macro other_market(segment) -%}
    nullif(upper(coalesce(exchange, 'NSE') || ' ' || coalesce(segment, '{{ segment }}')), 'NSE {{ segment }}')
{%- endmacro %}
