{% macro existing_mart(name) -%}
    {%- set node = graph.nodes['model.exdate.' ~ name] -%}
    {{ return(adapter.get_relation(node.database, node.schema, node.alias)) }}
{%- endmacro %}

{#
    A mart as earlier runs left it. A ref() would make a cycle, so the lineage shows it as the
    source `earlier_runs`. What an earlier release or a first night lacks is null, or empty.
#}
{% macro earlier_rows(mart, columns) -%}
    {%- do source('earlier_runs', mart) -%}
    {%- if not execute -%}{{ return('select 1') }}{%- endif -%}
    {%- set relation = exdate.existing_mart(mart) -%}
    {%- set present = exdate.column_names(relation) if relation else [] -%}
    {%- set declared = graph.nodes['model.exdate.' ~ mart].columns -%}
    select
    {%- for column in columns.split() %}
        {{ column if column in present else 'cast(null as ' ~ declared[column].data_type ~ ')' }} as {{ column }}
        {{- ',' if not loop.last }}
    {%- endfor %}
    {{ 'from ' ~ relation if relation and declared | select('in', present) | list else 'where false' }}
{%- endmacro %}

{% macro is_published(position_date) -%}
    {#- The attempt, and what it replaces, are noted before any result changes. -#}
    {%- do ref('exdate', 'run_dates') -%}
    {%- do ref('exdate', 'restatements') -%}
    {{ position_date }} in (
        select gate.position_date from {{ ref('exdate', 'int_published_dates') }} as gate
    )
{%- endmacro %}

{% macro gate_rows() -%}
    {%- set memory = exdate.remembered() -%}
    {%- if 'gate' not in memory -%}
        {%- set gate = graph.nodes['model.exdate.int_published_dates'].relation_name -%}
        {%- set rows = [] -%}
        {%- for run_id, day in exdate.fetch('select run_id, cast(position_date as string) from ' ~ gate) -%}
            {%- do rows.append({'run_id': run_id, 'day': day}) -%}
        {%- endfor -%}
        {%- do memory.update({'gate': rows}) -%}
    {%- endif -%}
    {{ return(memory.gate) }}
{%- endmacro %}

{% macro build_started_at() -%}
    {{ return(run_started_at.strftime('%Y-%m-%dT%H:%M:%S.%fZ')) }}
{%- endmacro %}

{# The comment of a relation that was just built. A build with --empty leaves no time. #}
{% macro stamped(description, shape=none) -%}
    {%- set stamp = 'void' if flags.EMPTY else exdate.build_started_at() -%}
    {%- do exdate.remembered().update({model.unique_id: stamp}) -%}
    {{ return(description | trim ~ ' Made by exdate (' ~ stamp ~ (', ' ~ shape if shape else '') ~ ').') }}
{%- endmacro %}

{#
    Whether a mart may change: every model above it was built since the last run that passed, each
    after its own parents, and none with --empty. One `dbt build` does that, and so do `dbt retry`
    and a scheduler that runs one model at a time. Only those two compare times.
#}
{% macro build_is_whole(mart_id) -%}
    {%- if flags.EMPTY -%}{{ return(false) }}{%- endif -%}
    {%- set built_now = exdate.remembered() -%}
    {%- set parents = exdate.stored_parents() -%}
    {%- set above = parents[mart_id] | list -%}
    {%- for id in above -%}{%- do above.extend(parents[id] | reject('in', above) | list) -%}{%- endfor -%}
    {%- set times = {} -%}
    {%- for id in above if id not in built_now -%}
        {%- set stamp = modules.re.search('Made by exdate [(]([0-9][^,)]+)', exdate.comments().get(id, '')) -%}
        {%- do times.update({id: stamp[1] if stamp else ''}) -%}
    {%- endfor -%}
    {%- if not times -%}{{ return(true) }}{%- endif -%}

    {%- set last_run = modules.re.search('Made by exdate [(]([0-9][^,)]+)', exdate.comments().get('model.exdate.runs', '')) -%}
    {%- for id, time in times.items() -%}
        {%- if time <= (last_run[1] if last_run else '') -%}{{ return(false) }}{%- endif -%}
        {%- for parent in parents[id] if parent in built_now or times[parent] > time -%}
            {{ return(false) }}
        {%- endfor -%}
    {%- endfor -%}
    {{ return(true) }}
{%- endmacro %}

{# Each of exdate's models with those that it reads, looking through the ephemeral ones. #}
{% macro stored_parents() -%}
    {%- set memory = exdate.remembered() -%}
    {%- if 'parents' not in memory -%}
        {%- set parents = {} -%}
        {%- for node in exdate.own_nodes() if node.config.materialized.startswith('exdate_') -%}
            {%- set reached = node.depends_on.nodes | list -%}
            {%- set stored = [] -%}
            {%- for id in reached if id.startswith('model.exdate.') -%}
                {%- if graph.nodes[id].config.materialized == 'ephemeral' -%}
                    {%- do reached.extend(graph.nodes[id].depends_on.nodes) -%}
                {%- elif id not in stored -%}
                    {%- do stored.append(id) -%}
                {%- endif -%}
            {%- endfor -%}
            {%- do parents.update({node.unique_id: stored}) -%}
        {%- endfor -%}
        {%- do memory.update({'parents': parents}) -%}
    {%- endif -%}
    {{ return(memory.parents) }}
{%- endmacro %}

{# This build, if the gate is open and its results passed the audit. #}
{% macro passed_run() -%}
    select gate.run_id, gate.run_at, gate.run_number
    from {{ ref('exdate', 'int_published_dates') }} as gate
    where gate.position_date is null and not exists (select 1 from {{ ref('exdate', 'check_failures') }})
{%- endmacro %}

{% macro problems_of_run(severity) -%}
    select
        passed.run_id, source_file, source_line, field, value, symbol, position_date, code, problem, remedy
    from {{ ref('exdate', 'int_problems') }}
    cross join ({{ exdate.passed_run() }}) as passed
    where severity = '{{ severity }}'
{%- endmacro %}
