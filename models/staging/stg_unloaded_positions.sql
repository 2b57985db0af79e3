with source as (
    {{ exdate.input_with_dates('unloaded_positions', 'position_date') }}
)

select
    source_file,
    typed_position_date as position_date,
    upper(symbol) as symbol,
    cast(sum(cast(positions as bigint)) as bigint) as positions
from source
group by all
