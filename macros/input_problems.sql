{# What the loader would say of a file, said of a user's table or seed. #}

{# Rows of source_file, code, field, value and detail. #}
{% macro input_problems() -%}
    {%- set found = [] -%}
    {%- for name in exdate.user_inputs() -%}
        {%- if not execute -%}
            {%- do exdate.input_relation(name) -%}
        {%- elif exdate.input_name(name) or not exdate.loaded_table(name) -%}
            {%- do found.extend(exdate.problems_of_table(name, exdate.input(name))) -%}
        {%- endif -%}
    {%- endfor -%}
    {%- for mart, columns, copy in (exdate.marts_with_added_columns(exdate.read_state()) if exdate.is_building() else []) -%}
        {%- do found.append(exdate.table_problem(
            exdate.table_name(mart), 'columns_kept', 'columns', columns | join(', '),
            'Its rows from before, with those columns, are in ' ~ copy.schema ~ '.' ~ copy.identifier ~ '.'
        )) -%}
    {%- endfor -%}
    {{ (found + [exdate.table_problem('', '', '', '', '', 'false')]) | join(' union all ') }}
{%- endmacro %}

{% macro table_problem(table, code, field, value, detail, condition='true') -%}
    select
        {{ exdate.text_literal(table) }} as source_file, '{{ code }}' as code, '{{ field }}' as field,
        {{ exdate.text_literal(value) }} as value, {{ exdate.text_literal(detail) }} as detail
    where {{ condition }}
{%- endmacro %}

{% macro lack_of_columns(name, found) -%}
    {{ found.label }} lacks the columns {{ found.missing | join(', ') }}. Add them, or set the var exdate_{{ name }}_table to another table.
{%- endmacro %}

{% macro problems_of_table(name, found) %}
    {% if not found.headings or found.is_loaded %}{{ return([]) }}{% endif %}
    {% set problems = exdate.problems_of_headings(name, found) %}
    {% if found.missing %}
        {% do problems.append(exdate.table_problem(
            found.label, 'missing_columns', 'columns', found.missing | join(', '), exdate.lack_of_columns(name, found)
        )) %}
    {% endif %}
    {% set is_ours = exdate.is_ours(name, found) %}
    {% if is_ours != 'true' %}
        {% do problems.append(exdate.table_problem(
            found.label, 'other_clearing_house', 'columns', 'Src, Sgmt', "Left out: the rows that are not of NCL's segment FO.",
            'exists (select 1 from ' ~ found.relation ~ ' where ' ~ exdate.holds_data(found) ~ ' and not (' ~ is_ours ~ '))'
        )) %}
    {% endif %}
    {% for seed in exdate.seeds_behind(name) if exdate.existing_table(seed) %}
        {% do problems.extend(exdate.problems_of_seed(seed, name)) %}
    {% endfor %}
    {{ return(problems) }}
{% endmacro %}

{# A column that may be a misspelling of one that the table lacks could change a result. #}
{% macro problems_of_headings(name, found) %}
    {% set declared = graph.sources['source.exdate.exdate.' ~ name] %}
    {% set meta = declared.config.meta %}
    {% set is_the_exchanges = exdate.layouts_in(declared, found.headings) and 'action' not in found.cells %}
    {% set absent = meta.get('optional', []) | reject('in', found.cells) | list %}
    {% set read = found.cells.values() | sum(start=[]) %}
    {% set problems = [] %}
    {% for heading in found.headings | reject('in', read) if absent and not is_the_exchanges %}
        {% set key = exdate.squeezed([heading])[0] %}
        {% set is_telling = key | length > 2 and key not in meta.vague %}
        {% set nearest %}
            select min_by(name, levenshtein('{{ key }}', key)) as name
            from (values {% for column in absent %}('{{ column }}', '{{ column | replace('_', '') }}'){{ ', ' if not loop.last }}{% endfor %}) as absent (name, key)
            where
                3 * levenshtein('{{ key }}', key) <= length(key) or instr('{{ key }}', key) > 0
                {{ "or instr(key, '" ~ key ~ "') > 0" if is_telling }}
        {% endset %}
        {% set problem %}
            select
                {{ exdate.text_literal(found.label) }} as source_file, 'file_notice' as code, null as field, null as value,
                {{ exdate.text_literal('The column "' ~ heading ~ '" was not read. Is it ') }} || name || '?' as detail
            from ({{ nearest }}) as nearest
            where name is not null
        {% endset %}
        {% do problems.append(problem) %}
    {% endfor %}
    {{ return(problems) }}
{% endmacro %}

{# dbt guesses a seed's types, and reads the code 00123 as the number 123. This gives the remedy, if so. #}
{% macro numeric_codes(seed) %}
    {% set columns = adapter.get_columns_in_relation(exdate.existing_table(seed)) %}
    {% set cells = exdate.match_headings(graph.sources['source.exdate.exdate.positions'], columns | map(attribute='name') | map('lower') | list) %}
    {% set of_codes = cells.items() | selectattr('0', 'in', ['clearing_member', 'trading_member', 'client_code']) | map('last') | sum(start=[]) %}
    {% set codes = [] %}
    {% for column in columns if column.name | lower in of_codes and column.dtype | lower not in ['varchar', 'string']
        and column.name not in seed.config.column_types %}
        {% do codes.append(column.name) %}
    {% endfor %}
    {{ return(codes and (
        'dbt read ' ~ codes | join(' and ') ~ ' in the seed ' ~ seed.name ~ ' as numbers. Add this to a .yml file beside '
        ~ 'the seed, and run `dbt build --full-refresh`:\n\nseeds:\n  - name: ' ~ seed.name
        ~ '\n    config:\n      column_types: {' ~ codes | join(': string, ') ~ ': string}\n'
    )) }}
{% endmacro %}

{# A selection that stops short of input_problems would not hear of them. #}
{% macro warn_of_numeric_codes() %}
    {% if exdate.is_building() and not exdate.input('positions').is_loaded and 'model.exdate.input_problems' not in selected_resources %}
        {% for seed in exdate.seeds_behind('positions') if exdate.existing_table(seed) and exdate.numeric_codes(seed) %}
            {% do exceptions.warn('[WARNING]: ' ~ exdate.numeric_codes(seed)) %}
        {% endfor %}
    {% endif %}
{% endmacro %}

{% macro problems_of_seed(seed, name) %}
    {% set relation = exdate.existing_table(seed) %}
    {% set columns = adapter.get_columns_in_relation(relation) %}
    {% set texts = columns | selectattr('dtype', '==', 'VARCHAR') | map(attribute='name') | list %}
    {% set remedy = name == 'positions' and exdate.numeric_codes(seed) %}
    {% set problems = [exdate.table_problem(seed.name, 'numeric_codes', 'file', seed.original_file_path, remedy)] if remedy else [] %}

    {# dbt-duckdb copies a file by position into the table of the build before, and guesses its quote mark. #}
    {% if target.type == 'duckdb' and seed.config.get('fast', true) and not seed.config['post-hook'] %}
        {% set file = exdate.seed_file(adapter.get_seed_file_path(seed), seed.config.delimiter) %}
        {% set headings = exdate.column_names(file) %}
        {% set moved = [] %}
        {% for written, stored in zip(exdate.squeezed(headings), exdate.squeezed(columns | map(attribute='name') | list))
            if written != stored and not modules.re.fullmatch('column[0-9]+|' ~ stored[:-1] ~ '[0-9]', written) %}
            {% do moved.append(written) %}
        {% endfor %}
        {% if moved or headings | length != columns | length %}
            {% do problems.append(exdate.table_problem(
                seed.name, 'stale_seed', 'columns', headings | join(', '),
                'Its columns have changed, and dbt has kept the old ones. Run `dbt build --full-refresh`, with the same --target and --vars.'
            )) %}
        {% else %}
            {% set compared = ['1'] %}
            {% for text in texts if text | lower in headings %}{% do compared.append(adapter.quote(text)) %}{% endfor %}
            {% set in_file, in_table = 'select ' ~ compared | join(', ') ~ ' from ' ~ file, 'select ' ~ compared | join(', ') ~ ' from ' ~ relation %}
            {% do problems.append(exdate.table_problem(
                seed.name, 'stale_seed', 'file', seed.original_file_path,
                'Run `dbt build` to load it again. If this stays, dbt has taken an apostrophe for a quote mark: add this to a .yml '
                ~ 'file beside the seed.\n\nseeds:\n  - name: ' ~ seed.name ~ '\n    config:\n      fast: false\n',
                'exists (' ~ in_file ~ ' except all ' ~ in_table ~ ') or exists (' ~ in_table ~ ' except all ' ~ in_file ~ ')'
            )) %}
        {% endif %}
    {% endif %}
    {{ return(problems) }}
{% endmacro %}
