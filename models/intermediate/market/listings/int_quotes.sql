{% set figures = ['market_lot', 'settlement_price', 'adjusted_market_lot'] %}
{% set quoted = 'symbol, expiry_date, ' ~ figures | join(', ') ~ ', source_file' %}

-- Each lot and futures price that a file states. A dated file outranks an undated one, and both
-- outrank what an earlier run kept.
with positions as (
    select
        *,
        session_date as position_date,
        cast(null as bigint) as adjusted_market_lot
    from {{ ref('exdate', 'int_contracts_from_positions') }}
),

contracts as (
    select position_date, {{ quoted }}, is_undated, min(source_line) as source_line
    from {{ ref('exdate', 'stg_contracts') }}
    where other_market is null
    group by all
),

remembered as (
    select
        kept.session_date as position_date,
        kept.symbol,
        kept.expiry_date,
        kept.source_file,
        min(kept.source_line) as source_line,
        max(kept.market_lot) as market_lot,
        max(
            case
                when
                    kept.instrument = 'FUTSTK' or kept.origin = 'positions'
                    then kept.settlement_price
            end
        )
            as settlement_price,
        max(case when nights.position_date is null then kept.adjusted_market_lot end)
            as adjusted_market_lot
    from {{ ref('exdate', 'stg_kept_listings') }} as kept
    inner join {{ ref('exdate', 'int_recalled_days') }} as days
        on kept.session_date = days.session_date and kept.symbol = days.symbol
    left join {{ ref('exdate', 'int_position_dates') }} as nights
        on kept.session_date = nights.position_date
    where kept.origin != 'positions' or nights.position_date is null
    group by all
),

stated as (
    select position_date, {{ quoted }}, source_line, 1 as standing from positions
    union all
    select position_date, {{ quoted }}, source_line, 1 as standing from contracts
    where not is_undated
    union all
    -- The exchange's list of lots names only the month of expiry, and no date of its own.
    select distinct
        positions.position_date,
        positions.symbol,
        positions.expiry_date,
        {% for figure in figures %}
            contracts.{{ figure }},
        {% endfor %}
        contracts.source_file,
        contracts.source_line,
        2 as standing
    from positions
    inner join contracts
        on
            positions.symbol = contracts.symbol
            and last_day(positions.expiry_date) = last_day(contracts.expiry_date)
    where contracts.is_undated
    union all
    select position_date, {{ quoted }}, source_line, 3 as standing from remembered
),

figures as (
    {% for field in figures %}
        select
            position_date,
            symbol,
            expiry_date,
            standing,
            source_file,
            source_line,
            '{{ field }}' as field,
            cast({{ field }} as decimal(18, 2)) as figure
        from stated
        where {{ field }} is not null
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

ranked as (
    select
        *,
        min(standing) over (partition by position_date, symbol, expiry_date, field)
            as best_standing,
        row_number() over (
            partition by position_date, symbol, expiry_date, field, figure
            order by standing, source_file, source_line
        ) as repetition
    from figures
)

select
    position_date,
    symbol,
    expiry_date,
    field,
    figure,
    source_file,
    source_line,
    standing = 2 as is_undated
from ranked
where standing = best_standing and repetition = 1
