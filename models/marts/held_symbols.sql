select
    position_date,
    symbol
from {{ ref('exdate', 'int_held_symbols') }}
where is_open and {{ exdate.is_published('position_date') }}
