with earlier as (
    {{ exdate.earlier_rows('corporate_actions', ['symbol', 'ex_date', 'position_date']) }}
)

select earlier.*
from earlier
where
    earlier.position_date is not null
    and not exists (
        select 1 from {{ ref('exdate', 'int_position_counts') }} as counts
        where counts.position_date = earlier.position_date
    )
