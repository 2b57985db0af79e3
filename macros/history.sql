{# What models ask about earlier runs and about the gate. #}

{# A mart as earlier runs left it. A ref() would make a cycle, so it is the source `earlier_runs`. #}
{% macro earlier_rows(mart, columns) -%}
    {%- do source('earlier_runs', mart) -%}
    {{ exdate.mart_rows(mart, columns) if execute else 'select 1' }}
{%- endmacro %}

{# What an earlier release or a first night lacks is null, or empty. #}
{% macro mart_rows(mart, columns) -%}
    {%- set node = graph.nodes['model.exdate.' ~ mart] -%}
    {%- set relation = exdate.existing_table(node) -%}
    {%- set present = exdate.column_names(relation) if relation else [] -%}
    select
    {%- for column in columns.split() %}
        {{ column if column in present else 'cast(null as ' ~ node.columns[column].data_type ~ ')' }} as {{ column }}
        {{- ',' if not loop.last }}
    {%- endfor %}
    {{ 'from ' ~ relation if node.columns | select('in', present) | list else 'where false' }}
{%- endmacro %}

{% macro build_started_at() -%}
    {{ return(run_started_at.strftime('%Y-%m-%dT%H:%M:%S.%fZ')) }}
{%- endmacro %}

{# For the marts of the market side. It is also open under `exdate history`. #}
{% macro gate_is_open() -%}
    exists (select 1 from {{ ref('exdate', 'int_published_dates') }})
{%- endmacro %}

{# A date's results may change only once run_dates says that this build has begun to publish it. #}
{% macro is_published(position_date) -%}
    {%- if model.name in ['adjusted_positions', 'closed_positions'] -%}
        {#- Their old figures are saved in restatements before they are replaced. -#}
        {%- do ref('exdate', 'restatements') -%}
    {%- endif -%}
    {{ position_date }} in (
        select begun.position_date from {{ ref('exdate', 'run_dates') }} as begun
        inner join {{ ref('exdate', 'int_published_dates') }} as gate
            on begun.run_id = gate.run_id and begun.position_date = gate.position_date
    )
{%- endmacro %}

{% macro is_audited(position_date) -%}
    {{ position_date }} in (select audited.position_date from {{ ref('exdate', 'audit_dates') }} as audited)
{%- endmacro %}

{# This build, if it is a night and the gate is open. #}
{% macro passed_run() -%}
    select gate.run_id, gate.run_at, gate.run_number
    from {{ ref('exdate', 'int_published_dates') }} as gate
    where gate.position_date is null and not gate.is_history
{%- endmacro %}

{% macro problems_of_run(severity) -%}
    select distinct
        passed.run_id, source_file, source_line, field, value, symbol, position_date, code, problem, remedy
    from {{ ref('exdate', 'int_problems') }}
    cross join ({{ exdate.passed_run() }}) as passed
    where severity = '{{ severity }}'
{%- endmacro %}
