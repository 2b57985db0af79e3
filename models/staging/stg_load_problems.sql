with source as (
    {{ exdate.input_table('load_problems') }}
)

select
    source_file,
    source_line,
    code,
    field,
    value,
    detail,
    severity = 'error' as can_stop_run
from source
