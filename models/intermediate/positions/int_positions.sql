{{ config(materialized='view') }}

select
    *,
    case
        when long_quantity = 0 and short_quantity = 0 then 'nil'
        when instrument in ('FUTIDX', 'OPTIDX', 'FUTIVX') then 'index'
        when expiry_date < position_date then 'expired'
        when expiry_date = position_date then 'expiring'
        else 'open'
    end as standing
from {{ ref('exdate', 'stg_positions') }}
