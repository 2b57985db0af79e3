with positions as (
    select
        session_date as position_date,
        symbol,
        expiry_date,
        false as is_undated,
        market_lot,
        settlement_price,
        cast(null as bigint) as adjusted_market_lot,
        source_file,
        source_line
    from {{ ref('exdate', 'int_contracts_from_positions') }}
),

contracts as (
    select
        position_date,
        symbol,
        expiry_date,
        is_undated,
        market_lot,
        settlement_price,
        adjusted_market_lot,
        source_file,
        min(source_line) as source_line
    from {{ ref('exdate', 'stg_contracts') }}
    where other_market is null
    group by all
),

stated as (
    select * from positions

    union all

    select * from contracts
    where not is_undated

    union all

    -- The exchange's list of lots names only the month of expiry, and no date of its own.
    select distinct
        positions.position_date,
        positions.symbol,
        positions.expiry_date,
        contracts.is_undated,
        contracts.market_lot,
        contracts.settlement_price,
        contracts.adjusted_market_lot,
        contracts.source_file,
        contracts.source_line
    from positions
    inner join contracts
        on
            positions.symbol = contracts.symbol
            and last_day(positions.expiry_date) = last_day(contracts.expiry_date)
    where contracts.is_undated
),

figures as (
    {% for field in ['market_lot', 'settlement_price', 'adjusted_market_lot'] %}
        select
            position_date,
            symbol,
            expiry_date,
            is_undated,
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
        -- A dated source wins over an undated one.
        rank() over (
            partition by position_date, symbol, expiry_date, field order by is_undated
        ) as precedence,
        row_number() over (
            partition by position_date, symbol, expiry_date, field, figure
            order by is_undated, source_file, source_line
        ) as repetition
    from figures
)

select * from ranked
where precedence = 1 and repetition = 1
