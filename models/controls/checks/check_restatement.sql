{% set key = exdate.position_key() %}

with nights as (
    select position_date from {{ ref('exdate', 'int_nights') }}
    where earlier_run_id is not null
),

earlier as (
    {% for mart in ['adjusted_positions', 'closed_positions'] %}
        select * from ({{ exdate.earlier_rows(mart, key | join(' ')) }}) as {{ mart }}
        where position_date in (select nights.position_date from nights)
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

tonight as (
    select positions.*
    from {{ ref('exdate', 'int_positions_to_adjust') }} as positions
    inner join
        {{ ref('exdate', 'int_actions') }} as actions
        on positions.offer_id = actions.offer_id
    where
        actions.effect != 'nothing' and positions.fate in ('carried', 'ends')
        and positions.position_date in (select nights.position_date from nights)
),

losses as (
    select
        position_date,
        trading_member,
        {{ exdate.sorted_list('symbol') }} as symbols,
        case when min(symbol) = max(symbol) then min(symbol) end as symbol,
        {{ exdate.sorted_list('clearing_member') }} as clearing_members,
        count(*) as positions
    from earlier
    where
        not exists (
            select 1 from tonight
            where
                {% for column in key %}
                    {{ 'and' if not loop.first }} tonight.{{ column }} = earlier.{{ column }}
                {% endfor %}
        )
    group by position_date, trading_member
)

select
    {{ exdate.problem(
        'member_lost_positions', 'trading_member',
        detail="trading_member || ' (cleared by ' || clearing_members || ') has ' || positions "
        ~ "|| ' fewer in ' || symbols || ' on ' || position_date || '.'",
        source_file='null', source_line='null', ex_date='null'
    ) }}
from losses
