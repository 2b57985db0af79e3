{% set letters = '[^A-Z0-9]' %}
{% set text = "strays.written_name || ' ' || strays.other_text" %}
{% set a_share = '^[0-9]*[A-Z&]+$|-(EQ|BE|BZ|SM|ST|GB)$' %}
{% set months = 'JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC' %}
{% set no_stock = '^((FUT|OPT)([A-Z]{3})?[-_ ]?)?(' ~ exdate.index_pattern()
    ~ '|(GOLD|SILVER|CRUDE ?OIL|NAT(URAL)? ?GAS|COPPER|ZINC|LEAD|ALUMINI(UM)?|NICKEL|MENTHAOIL|COTTON)'
    ~ '(M|MINI|MIC|PETAL|GUINEA|TEN)?|(USD|EUR|GBP|JPY)(INR|USD|JPY))([^A-Z]|$)' %}

with listed as (
    select
        session_date,
        symbol,
        bool_or(is_bhavcopy) as is_bhavcopy
    from {{ ref('exdate', 'int_listings') }}
    group by session_date, symbol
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
    from listed
),

known as (
    select distinct
        position_date,
        symbol
    from stocks
),

-- A broker's rows that are of no known stock: by a name that fits none, or by a strange symbol.
strays as (
    select
        positions.source_file,
        positions.position_date,
        coalesce(positions.trading_symbol, positions.symbol) as written_name,
        positions.trading_symbol is not null as is_name,
        max(names.contracts) as contracts,
        min(positions.source_line) as source_line,
        count(*) as positions,
        upper(coalesce(positions.other_text, '')) as other_text,
        upper(coalesce(positions.product, '')) as product
    from {{ ref('exdate', 'stg_positions') }} as positions
    left join {{ ref('exdate', 'int_contract_names') }} as names
        on
            positions.position_date = names.position_date
            and positions.trading_symbol = names.trading_symbol
    where
        not positions.is_nil and coalesce(names.contracts, 0) != 1
        and (positions.trading_symbol is not null or (
            positions.instrument not like '___I__'
            and (positions.is_net or positions.source_file in ({{ exdate.brokers_files() }}))
        ))
    group by all
),

unfound as (
    select
        strays.*,
        {{ exdate.replace_all(
            exdate.replace_all('strays.written_name', letters), '^(FUT|OPT)(STK)?'
        ) }} as letters,
        -- A figure may end a word, as in GAIL25FEB, or be part of it, as in 360ONE.
        ' ' || {{ exdate.replace_all(text, '[^A-Z&]+', ' ') }} || ' '
        || {{ exdate.replace_all(text, '[^A-Z0-9&]+', ' ') }} || ' ' as words,
        -- Certainly of another segment: an index, a commodity, a currency, or a share.
        {{ exdate.matches('strays.written_name', no_stock) }} or (
            strays.is_name and strays.product not in ('NRML', 'CARRYFORWARD')
            and not {{ exdate.matches(
                text,
                '(^|[^A-Z])(FUT(URES?|STK)?|OPT(IONS?|STK)?|[CP]E|CALL|PUT)([^A-Z]|$)'
            ) }}
            and (
                strays.product in ('CNC', 'DELIVERY', 'MTF') or own.symbol is not null
                or {{ exdate.matches('strays.written_name', a_share) }}
            )
        ) as is_elsewhere
    from strays
    left join known as own
        on strays.position_date = own.position_date and strays.written_name = own.symbol
    where strays.is_name or own.symbol is null
),

pairs as (
    select
        unfound.*,
        stocks.symbol,
        stocks.ex_date,
        stocks.may_change,
        {{ exdate.replace_all('stocks.symbol', letters) }} as stock_letters,
        ' ' || {{ exdate.replace_all('stocks.symbol', '[^A-Z0-9&]+', ' ') }} || ' ' as stock_word
    from unfound
    inner join stocks on unfound.position_date = stocks.position_date
    where unfound.is_name or stocks.may_change
),

-- A row could be a stock's if it has the symbol as a word, or starts with it and a date or a kind.
suspects as (
    select
        source_file,
        min(source_line) as source_line,
        position_date,
        written_name,
        symbol,
        max(contracts) as contracts,
        min(case when may_change then ex_date end) as ex_date,
        bool_or(may_change) as may_change
    from pairs
    where
        (not is_elsewhere and instr(words, stock_word) > 0)
        or (is_name and instr(letters, stock_letters) = 1 and {{ exdate.matches(
            'substr(letters, length(stock_letters) + 1)',
            '^([0-9]|FUT|OPT|(' ~ months ~ ')([0-9]|FUT|$)|[CP]E[0-9])'
        ) }})
    group by all
),

bhavcopies as (
    select distinct session_date from listed
    where is_bhavcopy
),

latest as (
    select max(session_date) as session_date from bhavcopies
),

-- Only the day's own bhavcopy shows that a name is no stock's contract.
others as (
    select
        unfound.*,
        case when bhavcopies.session_date is null then unfound.position_date end as unlisted_date,
        bhavcopies.session_date is not null and not unfound.is_elsewhere
        and unfound.position_date in (
            select stocks.position_date from stocks
            where stocks.may_change and stocks.symbol in (select listed.symbol from listed)
        ) as may_be_missed
    from unfound
    left join bhavcopies on unfound.position_date = bhavcopies.session_date
    where
        unfound.is_name and unfound.written_name not in (select suspects.written_name from suspects)
),

counted as (
    select
        source_file,
        unlisted_date,
        sum(positions) || ' in all, such as ' || min(written_name) as counted
    from others
    where not coalesce(may_be_missed, false)
    group by all
)

select
    {{ exdate.problem(
        'unknown_contract_name', 'trading_symbol', 'written_name',
        "case when contracts > 1 then 'It fits ' || contracts || ' contracts. ' else '' end || 'It could be a contract of ' || symbol || case when may_change then ', which has an action with the ex-date ' || ex_date else '' end || '.'",
        at_most="case when not may_change then 'warning' end"
    ) }}
from suspects

union all

select
    {{ exdate.problem(
        'unknown_stock', 'trading_symbol', 'written_name', symbol='null', ex_date='null'
    ) }}
from others
where may_be_missed

union all

select
    {{ exdate.problem(
        code_from="case when unlisted_date is null then 'other_segments' else 'names_not_looked_up' end",
        field_from="case when unlisted_date is not null then 'position_date' end", value='unlisted_date',
        detail="'They are ' || counted || '.' || coalesce(case when unlisted_date is not null then ' The latest bhavcopy given is of ' || latest.session_date || '.' end, '')",
        source_line='null', symbol='null', position_date='unlisted_date', ex_date='null'
    ) }}
from counted
cross join latest
