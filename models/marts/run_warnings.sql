select
    state.run_id,
    problems.source_file,
    problems.source_line,
    problems.field,
    problems.value,
    problems.symbol,
    problems.position_date,
    problems.code,
    problems.problem,
    problems.remedy
from {{ ref('exdate', 'input_problems') }} as problems
cross join {{ ref('exdate', 'warehouse_state') }} as state
where {{ exdate.build_has_passed() }}
