select
    gate.run_id,
    restated.*
from {{ ref('exdate', 'int_restated_positions') }} as restated
inner join {{ ref('exdate', 'int_published_dates') }} as gate
    on restated.position_date = gate.position_date
