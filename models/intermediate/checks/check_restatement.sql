{% set no_row = {'source_file': 'null', 'source_line': 'null', 'ex_date': 'null'} %}

with losses as (
    select
        position_date,
        trading_member,
        {{ exdate.sorted_list('symbol') }} as symbols,
        case when min(symbol) = max(symbol) then min(symbol) end as symbol,
        {{ exdate.sorted_list('clearing_member') }} as clearing_members,
        count(*) as positions
    from {{ ref('exdate', 'int_restated_positions') }}
    where change = 'removed'
    group by position_date, trading_member
)

select
    {{ exdate.problem(
        'member_lost_positions', 'trading_member',
        detail="trading_member || ' (cleared by ' || clearing_members || ') has ' || positions "
        ~ "|| ' fewer in ' || symbols || ' on ' || position_date || '.'",
        **no_row
    ) }}
from losses
