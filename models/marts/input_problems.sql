select * from {{ ref('exdate', 'int_problems') }}

union all

-- A failed audit refuses the input too, so it has a row beside every other refusal.
select
    kinds.severity,
    null as source_file,
    null as source_line,
    failures.check_name as field,
    failures.subject as value,
    failures.symbol,
    failures.position_date,
    null as ex_date,
    kinds.code,
    kinds.problem,
    kinds.remedy
from {{ ref('exdate', 'int_check_failures') }} as failures
inner join {{ ref('exdate', 'problem_types') }} as kinds on kinds.code = 'check_failed'
