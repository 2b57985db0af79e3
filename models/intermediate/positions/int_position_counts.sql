select
    source_file,
    position_date,
    symbol,
    standing,
    count(*) as positions
from {{ ref('exdate', 'int_positions') }}
group by all

union all

select
    source_file,
    position_date,
    symbol,
    'unloaded' as standing,
    positions
from {{ ref('exdate', 'stg_unloaded_positions') }}
