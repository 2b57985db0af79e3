with source as (
    {{ exdate.input_table('unloaded_positions') }}
),

dates as (
    {{ exdate.date_spellings('unloaded_positions', 'position_date') }}
)

select
    source.source_file,
    dates.calendar_date as position_date,
    upper(source.symbol) as symbol,
    cast(sum(cast(source.positions as bigint)) as bigint) as positions
from source
left join dates on source.position_date = dates.spelling
group by all
