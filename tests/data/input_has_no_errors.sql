select * from {{ ref('exdate', 'input_problems') }}
where severity = 'error'
