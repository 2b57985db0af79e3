select
    source_file,
    source_line,
    field,
    value,
    problem,
    remedy
from {{ ref('exdate', 'input_problems') }}
where severity = 'error'
