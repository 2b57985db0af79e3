select
    check_name,
    position_date,
    symbol,
    subject
from {{ ref('exdate', 'check_failures') }}
