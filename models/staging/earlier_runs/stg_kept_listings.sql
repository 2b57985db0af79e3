{{ config(materialized='ephemeral') }}

with kept as (
    {{ exdate.earlier_rows(
        'kept_listings',
        exdate.listing_columns() | join(' ') ~ ' adjusted_market_lot cash_close previous_session shows_change'
    ) }}
)

select
    *,
    true as is_stored
from kept
union all
select
    *,
    null as adjusted_market_lot,
    null as cash_close,
    null as previous_session,
    true as shows_change,
    false as is_stored
from {{ ref('exdate', 'stg_format_3_listings') }}
where not exists (select 1 from kept)
