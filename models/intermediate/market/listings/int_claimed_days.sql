-- Each symbol and ex-date that any source names, as it names them.
select
    symbol,
    ex_date,
    action
from {{ ref('exdate', 'stg_corporate_actions') }}
union distinct
select
    symbol,
    ex_date,
    action
from {{ ref('exdate', 'stg_circulars') }}
union distinct
select
    symbol,
    ex_date,
    action
from {{ ref('exdate', 'stg_kept_claims') }}
union distinct
select
    old_symbol as symbol,
    change_date as ex_date,
    'rename' as action
from {{ ref('exdate', 'stg_symbol_changes') }}
