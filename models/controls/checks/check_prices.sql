-- A fault of a file can stand in every row, so each file and field is told once.
with unread as (
    select
        source_file,
        source_line,
        trade_date,
        split_part(unread_cell, '=', 1) as field,
        substr(unread_cell, instr(unread_cell, '=') + 1) as value,
        concat_ws(
            ' ', symbol, cast(expiry_date as string), cast(nullif(strike_price, 0) as string),
            option_type, 'on ' || trade_date
        ) as contract
    from {{ ref('exdate', 'stg_prices') }}
    where unread_cell is not null
)

select
    {{ exdate.problem(
        'unread_price', field_from='field', value='min_by(value, contract)',
        detail="'Such rows: ' || count(*) || ', as for ' || min(contract) || '.'",
        source_line='min_by(source_line, contract)', position_date='min(trade_date)',
        symbol='null', ex_date='null'
    ) }}
from unread
group by source_file, field
