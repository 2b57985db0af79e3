select
    state.run_id,
    files.source_file,
    files.layout,
    files.rows_read,
    files.sha256,
    files.note
from {{ ref('exdate', 'stg_input_files') }} as files
cross join {{ ref('exdate', 'warehouse_state') }} as state
where {{ exdate.build_has_passed() }}
