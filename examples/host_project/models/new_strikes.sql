-- A model of the host's own, on one of exdate's marts.
select
    symbol,
    client_code,
    strike_price,
    adjusted_strike_price
from {{ ref('exdate', 'adjusted_positions') }}
where instrument = 'OPTSTK'
