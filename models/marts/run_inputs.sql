with passed as (
    {{ exdate.passed_run() }}
),

inputs as (
    select
        source_file,
        layout,
        rows_read,
        sha256,
        note
    from {{ ref('exdate', 'stg_input_files') }}
    union all
    select
        table_name as source_file,
        layout,
        rows_read,
        null as sha256,
        null as note
    from {{ ref('exdate', 'stg_input_tables') }}
)

select
    passed.run_id,
    inputs.source_file,
    inputs.layout,
    inputs.rows_read,
    inputs.sha256,
    inputs.note
from inputs
cross join passed
