{{ config(materialized='ephemeral') }}

-- The latest circular's strikes and lots count, unless a typed row gives other terms than it does.
select distinct
    claims.symbol,
    claims.ex_date,
    figures.*
from {{ ref('exdate', 'stg_circular_figures') }} as figures
inner join {{ ref('exdate', 'int_claims') }} as claims on figures.source_file = claims.source_file
where
    claims.source = 'circular' and not claims.is_revised
    and not exists (
        select 1 from {{ ref('exdate', 'int_dissent') }} as dissent
        where dissent.source_file = claims.source_file
    )
