select * from {{ ref('exdate', 'stg_earlier_actions') }}
where position_date not in (
    select nights.position_date from {{ ref('exdate', 'int_nights') }} as nights
)
