with holdings as (
    select
        source_file,
        position_date,
        symbol,
        positions,
        0 as unloaded_positions,
        standing = 'open' as is_open,
        case when standing = 'open' then coalesce(actual_expiry_date, expiry_date) end as last_day
    from {{ ref('exdate', 'int_holdings') }}

    union all

    -- Rows that were only counted may be open, unless their contracts were noted too.
    select
        source_file,
        position_date,
        symbol,
        positions,
        positions as unloaded_positions,
        not exists (select 1 from {{ ref('exdate', 'stg_unloaded_contracts') }}) as is_open,
        null as last_day
    from {{ ref('exdate', 'stg_unloaded_positions') }}
)

select
    position_date,
    symbol,
    min(source_file) as source_file,
    cast(sum(positions) as bigint) as positions,
    cast(sum(unloaded_positions) as bigint) as unloaded_positions,
    bool_or(is_open) as is_open,
    max(last_day) as last_day
from holdings
group by position_date, symbol
