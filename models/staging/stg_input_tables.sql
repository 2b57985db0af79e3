{{ config(materialized='ephemeral') }}

-- The seeds and tables that this build reads, where the loader's files do not stand behind them.
with counted as (
    select
        cast(null as string) as table_name,
        cast(null as string) as input,
        cast(null as bigint) as rows_read
    where false
    {% for name in exdate.inputs_from_tables() %}
        union all
        select
            {{ exdate.text_literal(exdate.input_label(name) or name) }} as table_name,
            '{{ name | replace("_", " ") }}' as input,
            count(*) as rows_read
        from ({{ exdate.input_table(name) }}) as input_rows
    {% endfor %}
)

select
    table_name,
    'table of ' || {{ exdate.sorted_list('input', "' and '") }} as layout,
    max(rows_read) as rows_read
from counted
group by table_name
