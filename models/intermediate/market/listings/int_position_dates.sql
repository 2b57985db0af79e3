-- The nights that this build runs. What earlier runs left of them gives way to its input.
select position_date from {{ ref('exdate', 'stg_positions') }}
where position_date is not null
union distinct
select position_date from {{ ref('exdate', 'stg_unloaded_positions') }}
where position_date is not null
