with actions as (
    {{ exdate.earlier_rows('corporate_actions', 'position_date symbol ex_date terms status') }}
)

select * from actions
where position_date is not null
