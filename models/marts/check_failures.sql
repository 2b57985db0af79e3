select * from {{ ref('exdate', 'int_check_failures') }}
