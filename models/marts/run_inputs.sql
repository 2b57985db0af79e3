select
    passed.run_id,
    files.source_file,
    files.layout,
    files.rows_read,
    files.sha256,
    files.note
from {{ ref('exdate', 'stg_input_files') }} as files
cross join ({{ exdate.passed_run() }}) as passed
