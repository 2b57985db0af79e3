{% set key = exdate.position_key() %}
{% set groups = exdate.position_figures() %}
{% set figures = groups.values() | sum(start=[]) %}

-- Built before any mart changes, so it keeps the figures that this run is about to replace.
with nights as (
    select * from {{ ref('exdate', 'int_nights') }}
    where earlier_run_id is not null
),

{% for kind in ['adjusted', 'closed'] %}
    earlier_{{ kind }} as (
        {{ exdate.earlier_rows(
            kind ~ '_positions', (key + groups.both + groups[kind]) | join(' ')
        ) }}
    ),
{% endfor %}

old_rows as (
    select {{ exdate.restated_figures('adjusted') }} from earlier_adjusted
    where position_date in (select nights.position_date from nights)
    union all
    select {{ exdate.restated_figures('closed') }} from earlier_closed
    where position_date in (select nights.position_date from nights)
),

new_rows as (
    select {{ exdate.restated_figures('adjusted') }}
    from {{ ref('exdate', 'int_carry_forward_values') }}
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
                when (old_rows.{{ figure }} is distinct from new_rows.{{ figure }}) then 'changed'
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
