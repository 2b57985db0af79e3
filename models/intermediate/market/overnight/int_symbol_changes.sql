-- Each change of symbol that a file states, in this input or an earlier one.
with stated as (
    select
        source_file,
        source_line,
        old_symbol,
        new_symbol,
        change_date,
        1 as standing
    from {{ ref('exdate', 'stg_symbol_changes') }}
    union all
    select
        source_file,
        source_line,
        symbol as old_symbol,
        new_symbol,
        ex_date as change_date,
        2 as standing
    from {{ ref('exdate', 'stg_kept_claims') }}
    where action = 'rename'
),

ranked as (
    select
        *,
        min(standing) over (partition by old_symbol, new_symbol) as best_standing,
        row_number() over (
            partition by old_symbol, change_date order by standing, source_file, source_line
        ) as copy_number
    from stated
    where change_date is not null and old_symbol != new_symbol
)

select
    source_file,
    source_line,
    old_symbol,
    new_symbol,
    change_date
from ranked
where standing = best_standing and copy_number = 1
