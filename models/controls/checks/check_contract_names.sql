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
        min(case when may_change then ex_date end) as ex_date,
        bool_or(may_change) as may_change
    from pairs
    where
        instr(letters, stock_letters) = 1 and {{ exdate.matches(
            'substr(letters, length(stock_letters) + 1)',
            '^([0-9]|FUT|OPT|JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC|[CP]E[0-9])'
        ) }}
    group by all
),

bhavcopies as (
    select distinct session_date from {{ ref('exdate', 'int_listings') }}
    where is_bhavcopy
),

latest as (
    select max(session_date) as session_date from bhavcopies
),

-- Only the day's own bhavcopy shows that a name is no stock's contract.
others as (
    select
        unfound.source_file,
        case when bhavcopies.session_date is null then unfound.position_date end as unlisted_date,
        sum(unfound.positions) || ' in all, such as ' || min(unfound.written_name) as counted
    from unfound
    left join bhavcopies on unfound.position_date = bhavcopies.session_date
    where unfound.written_name not in (select suspects.written_name from suspects)
    group by all
)

select
    {{ exdate.problem(
        'unknown_contract_name', 'trading_symbol', 'written_name',
        "'It could be a contract of ' || symbol || case when may_change then ', which has an action with the ex-date ' || ex_date else '' end || '.'",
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
where unlisted_date is null

union all

select
    {{ exdate.problem(
        'names_not_looked_up', 'position_date', 'unlisted_date',
        "'They are ' || counted || '.' || coalesce(' The latest bhavcopy given is of ' || latest.session_date || '.', '')",
        source_line='null', symbol='null', position_date='unlisted_date', ex_date='null'
    ) }}
from others
cross join latest
where others.unlisted_date is not null
