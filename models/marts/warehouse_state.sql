select
    {{ var('exdate_format_version') }} as format_version,
    run_id,
    run_at
from {{ ref('exdate', 'stg_run') }}
