{# The sample is built only in a checkout, on the target `sample`, and only if no var names other input. #}
{% macro reads_sample() %}
    {{ return(project_name == 'exdate' and target.name == 'sample' and not exdate.named_inputs()) }}
{% endmacro %}

{% macro named_inputs() %}
    {% set named = [] %}
    {% for name in exdate.user_inputs() if exdate.input_name(name) %}
        {% do named.append(name) %}
    {% endfor %}
    {{ return(named) }}
{% endmacro %}

{# As under `exdate run`, own data replaces the sample's results, and the sample never joins own data. #}
{% macro keep_sample_apart() %}
    {% if project_name != 'exdate' %}{{ return('') }}{% endif %}
    {% if exdate.named_inputs() %}
        {% do exdate.refuse_loaded_sample() %}
    {% endif %}
    {% if target.name != 'sample' %}{{ return('') }}{% endif %}

    {% if exdate.named_inputs() and env_var('EXDATE_WAREHOUSE', '') %}
        {% do exceptions.warn(
            '[WARNING]: This build goes into sample.duckdb, and leaves ' ~ env_var('EXDATE_WAREHOUSE')
            ~ ' as it was. To build the warehouse that EXDATE_WAREHOUSE names, add --target prod.'
        ) %}
    {% endif %}

    {% set origins = exdate.origins_of_results() %}
    {% if exdate.reads_sample() and 'own' in origins %}
        {% do exceptions.raise_compiler_error(
            'This warehouse holds results of your own data, so the sample cannot be built into it. Nothing was changed. '
            ~ 'To build your own data again, give the same --vars as before. To build the sample, move the warehouse aside.'
        ) %}
    {% elif not exdate.reads_sample() and origins == ['sample'] %}
        {% do log('The marts hold only the sample, which your data will replace.', info=true) %}
        {% for mart in exdate.marts() if exdate.existing_table(mart) %}
            {% do adapter.drop_relation(exdate.existing_table(mart)) %}
        {% endfor %}
    {% endif %}
{% endmacro %}

{# The inputs that no var names would come from the tables that `--sample` filled. #}
{% macro refuse_loaded_sample() %}
    {% set files = exdate.existing_table(graph.sources['source.exdate.exdate.input_files']) %}
    {% if files and 'is_sample' in exdate.column_names(files)
        and exdate.fetch('select 1 from ' ~ files ~ ' where is_sample is not null') %}
        {% do exceptions.raise_compiler_error(
            'The sample is loaded in this warehouse, and would mix with your own data. Nothing was changed. '
            ~ 'Build into another warehouse.'
        ) %}
    {% endif %}
{% endmacro %}

{# A partial build has no row in `runs`, and before format 3 a `dbt build` never recorded is_sample. #}
{% macro origins_of_results() %}
    {% set query %}
        select case when is_sample then 'sample' else 'own' end as origin
        from ({{ exdate.mart_rows('runs', 'is_sample format_version') }}) as runs
        where is_sample or format_version >= 3
        {% for mart in ['adjusted_positions', 'closed_positions'] %}
        union
        select case when source_file in ('sample_positions', 'sample_positions.csv') then 'sample' else 'own' end
        from ({{ exdate.mart_rows(mart, 'source_file') }}) as positions
        {% endfor %}
    {% endset %}
    {{ return(exdate.fetch(query) | map('first') | list) }}
{% endmacro %}
