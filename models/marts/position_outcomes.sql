select * from {{ ref('exdate', 'int_position_outcomes') }}
where position_date is null or {{ exdate.is_published('position_date') }}
