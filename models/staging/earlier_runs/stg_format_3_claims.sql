{{ config(materialized='ephemeral') }}

-- Format 3 kept results and no evidence. These are the claims that give those results again.
with adjustments as (
    {{ exdate.earlier_rows(
        'adjustments',
        'symbol ex_date last_cum_date terms terms_source effect factor factor_use dividend_deducted
        is_explained'
    ) }}
),

changes as (
    {{ exdate.earlier_rows(
        'contract_changes',
        'symbol ex_date expiry_date strike_price adjusted_strike_price market_lot adjusted_market_lot'
    ) }}
),

unconfirmed as (
    {{ exdate.earlier_rows(
        'unconfirmed_contracts', 'symbol ex_date last_cum_date terms source factor factor_use dividend'
    ) }}
),

actions as (
    select
        symbol,
        ex_date,
        last_cum_date,
        terms,
        factor,
        factor_use,
        effect,
        replace(terms_source, 'contracts', 'list') as source,
        nullif(dividend_deducted, 0) as dividend,
        'marts.adjustments' as source_file
    from adjustments
    where is_explained is null
    union all
    select distinct
        symbol,
        ex_date,
        last_cum_date,
        terms,
        factor,
        factor_use,
        null as effect,
        source,
        dividend,
        'marts.unconfirmed_contracts' as source_file
    from unconfirmed
    where
        not exists (
            select 1 from adjustments
            where
                adjustments.symbol = unconfirmed.symbol
                and adjustments.ex_date = unconfirmed.ex_date
        )
),

parts as (
    select
        actions.*,
        items.item,
        case
            when items.item = 2 then 'dividend'
            when actions.effect = 'closes' then 'merger or demerger'
            when actions.factor is null then 'review'
            when actions.factor_use = 'multiply' then 'rights'
            else 'bonus'
        end as action
    from actions
    inner join (values (1), (2)) as items (item)
        on case
            when items.item = 2 then actions.dividend is not null
            else actions.factor is not null or actions.dividend is null
        end
),

figures as (
    select distinct
        actions.source,
        actions.source_file,
        actions.symbol,
        actions.ex_date,
        actions.last_cum_date,
        changes.expiry_date,
        nullif(changes.strike_price, 0) as strike_price,
        nullif(changes.adjusted_strike_price, 0) as adjusted_strike_price,
        case when actions.factor is not null then changes.adjusted_market_lot end
            as adjusted_market_lot
    from actions
    inner join changes on actions.symbol = changes.symbol and actions.ex_date = changes.ex_date
    where actions.effect = 'adjusts'
)

select
    {{ exdate.claim(
        none, 'source_file item symbol ex_date last_cum_date action terms', voice='source_file',
        published_factor='case when item = 1 then factor end',
        dividend='case when item = 2 then dividend end',
        is_extraordinary="case when item = 2 and effect = 'adjusts' then true end",
        has_final_figures='true', recency='1'
    ) }}
from parts
union all
select
    {{ exdate.claim(
        none,
        'source_file symbol ex_date last_cum_date expiry_date strike_price adjusted_strike_price adjusted_market_lot',
        voice='source_file', action="'figure'"
    ) }}
from figures
