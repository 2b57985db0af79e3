{% set letters = '[^A-Z0-9]' %}

with unfound as (
    select
        source_file,
        source_line,
        position_date,
        positions,
        symbol as written_name,
        {{ exdate.replace_all(exdate.replace_all('symbol', letters), '^(FUT|OPT)(STK)?') }}
            as letters
    from {{ ref('exdate', 'int_holdings') }}
    where standing = 'other_segment'
),

stocks as (
    select
        position_date,
        symbol,
        ex_date,
        effect != 'nothing' as may_change
    from {{ ref('exdate', 'int_action_results') }}
    where not is_none and position_date is not null
    union all
    select
        session_date as position_date,
        symbol,
        null as ex_date,
        false as may_change
    from {{ ref('exdate', 'int_symbol_days') }}
),

pairs as (
    select
        unfound.*,
        stocks.symbol,
        stocks.ex_date,
        stocks.may_change,
        {{ exdate.replace_all('stocks.symbol', letters) }} as stock_letters
    from unfound
    inner join stocks on unfound.position_date = stocks.position_date
),

-- A name could be a stock's contract if that symbol starts it, and a date or a kind follows.
suspects as (
    select
        source_file,
        source_line,
        position_date,
        written_name,
        symbol,
        min(ex_date) as ex_date,
        bool_or(may_change) as may_change
    from pairs
    where
        instr(letters, stock_letters) = 1 and {{ exdate.matches(
            'substr(letters, length(stock_letters) + 1)',
            '^([0-9]|FUT|OPT|JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC|[CP]E[0-9])'
        ) }}
    group by all
),

others as (
    select
        source_file,
        sum(positions) || ' in all, such as ' || min(written_name) as counted
    from unfound
    where written_name not in (select suspects.written_name from suspects)
    group by source_file
)

select
    {{ exdate.problem(
        'unknown_contract_name', 'trading_symbol', 'written_name',
        "'It could be a contract of ' || symbol || case when may_change then ', which has an action tonight.' else '.' end",
        at_most="case when not may_change then 'warning' end"
    ) }}
from suspects

union all

select
    {{ exdate.problem(
        'other_segments', detail="'They are ' || counted || '.'",
        source_line='null', symbol='null', position_date='null', ex_date='null'
    ) }}
from others
