{% set key = exdate.position_key() %}
{% set figures = exdate.position_figures().values() | sum(start=[]) %}

-- Built before any mart changes, so it keeps the figures that this run is about to replace.
with nights as (
    select * from {{ ref('exdate', 'int_nights') }}
    where earlier_run_id is not null
),

old_rows as (
    select * from {{ ref('exdate', 'stg_earlier_positions') }}
    where position_date in (select nights.position_date from nights)
),

new_rows as (
    select {{ exdate.restated_figures('adjusted') }}
    from {{ ref('exdate', 'int_position_results') }}
    where position_date in (select nights.position_date from nights)
    union all
    select {{ exdate.restated_figures('closed') }}
    from {{ ref('exdate', 'int_closures') }}
    where position_date in (select nights.position_date from nights)
),

compared as (
    select
        {% for column in key %}
            coalesce(new_rows.{{ column }}, old_rows.{{ column }}) as {{ column }},
        {% endfor %}
        {% for figure in figures %}
            old_rows.{{ figure }} as old_{{ figure }},
            new_rows.{{ figure }} as new_{{ figure }},
        {% endfor %}
        case
            when old_rows.symbol is null then 'added'
            when new_rows.symbol is null then 'removed'
            {% for figure in figures %}
                when old_rows.{{ figure }} is distinct from new_rows.{{ figure }} then 'changed'
            {% endfor %}
        end as change
    from old_rows
    full outer join new_rows
        on
            {% for column in key %}
                {{ 'and' if not loop.first }} old_rows.{{ column }} = new_rows.{{ column }}
            {% endfor %}
)

select
    compared.*,
    nights.earlier_run_id
from compared
inner join nights on compared.position_date = nights.position_date
where compared.change is not null
