{% macro input_relation(name) -%}
    {%- set sampled = ['positions', 'contracts', 'corporate_actions'] -%}
    {%- if var('exdate_' ~ name ~ '_model', none) -%}
        {{ return(ref(var('exdate_' ~ name ~ '_model'))) }}
    {%- elif project_name == 'exdate' and target.name == 'sample' and name in sampled -%}
        {{ return(ref('exdate', 'sample_' ~ name)) }}
    {%- endif -%}
    {{ return(source('exdate', name)) }}
{%- endmacro %}

{# The columns that an input has. An optional one that is absent or turned off has none. #}
{% macro input_columns(name, relation) -%}
    {%- set memory = exdate.remembered() -%}
    {%- if ('input ' ~ name) in memory -%}{{ return(memory['input ' ~ name]) }}{%- endif -%}
    {%- set declared = graph.sources['source.exdate.exdate.' ~ name] -%}
    {%- set named = var('exdate_' ~ name ~ '_table', var('exdate_' ~ name ~ '_model', none)) -%}
    {%- set exists = named is not false
        and adapter.get_relation(relation.database, relation.schema, relation.identifier) is not none -%}
    {%- set is_needed = named or name in ['positions', 'corporate_actions'] or relation.identifier != declared.identifier -%}
    {%- set present = exdate.column_names(relation) if exists else (declared.config.meta.required if is_needed else []) -%}
    {%- set missing = declared.config.meta.required | reject('in', present) | list -%}
    {%- if exists and missing -%}
        {{ exceptions.raise_compiler_error(
            relation ~ ' lacks the columns ' ~ missing | join(', ') ~ '. Add them, or set the var exdate_'
            ~ name ~ '_table to another table.'
        ) }}
    {%- endif -%}
    {%- do memory.update({'input ' ~ name: present}) -%}
    {{ return(present) }}
{%- endmacro %}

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
