select * from {{ ref('exdate', 'int_problems') }}
