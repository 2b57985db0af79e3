with source as (
    {{ exdate.input_table('input_files') }}
)

select
    source_file,
    layout,
    loaded_into,
    cast(rows_read as bigint) as rows_read,
    sha256,
    note,
    is_sample is not null as is_sample
from source
