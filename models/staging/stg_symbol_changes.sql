with source as (
    {{ exdate.input_with_dates('symbol_changes', 'change_date') }}
)

select
    source_file,
    source_line,
    upper(old_symbol) as old_symbol,
    upper(new_symbol) as new_symbol,
    typed_change_date as change_date,
    change_date as written_change_date
from source
