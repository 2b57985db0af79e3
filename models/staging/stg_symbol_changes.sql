with source as (
    {{ exdate.input_table('symbol_changes') }}
),

dates as (
    {{ exdate.date_spellings('symbol_changes', 'change_date') }}
)

select
    source.source_file,
    source.source_line,
    upper(source.old_symbol) as old_symbol,
    upper(source.new_symbol) as new_symbol,
    dates.calendar_date as change_date,
    source.change_date as written_change_date
from source
left join dates on source.change_date = dates.spelling
