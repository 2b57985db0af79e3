select * from {{ ref('exdate', 'int_member_summary') }}
where {{ exdate.is_published('position_date') }}
