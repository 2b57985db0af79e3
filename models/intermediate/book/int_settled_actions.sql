with earlier as (
    {{ exdate.earlier_rows('corporate_actions', 'position_date symbol ex_date terms status') }}
)

select * from earlier
where
    position_date is not null
    and position_date not in (
        select nights.position_date from {{ ref('exdate', 'int_nights') }} as nights
    )
