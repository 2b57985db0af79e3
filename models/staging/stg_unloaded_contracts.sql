with source as (
    {{ exdate.input_with_dates(
        'unloaded_contracts', 'position_date expiry_date actual_expiry_date'
    ) }}
)

select
    source_file,
    source_line,
    typed_position_date as position_date,
    typed_actual_expiry_date as actual_expiry_date,
    {{ exdate.contract() }}
from source
