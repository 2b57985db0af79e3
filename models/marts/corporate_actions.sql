select * from {{ ref('exdate', 'int_action_record') }}
where position_date is null or {{ exdate.is_published('position_date') }}
