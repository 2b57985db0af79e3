with numbered as (
    select
        *,
        cast(row_number() over (
            partition by position_date order by {{ exdate.position_key()[1:] | join(', ') }}
        ) as bigint) as position_number
    from {{ ref('exdate', 'int_touched_positions') }}
    where status = 'adjusted' and {{ exdate.is_published('position_date') }}
),

counted as (
    select
        positions.position_date,
        positions.position_number,
        positions.symbol,
        positions.ex_date,
        positions.clearing_member,
        positions.member_type,
        positions.trading_member,
        positions.account_type,
        positions.client_code,
        positions.settlement_type,
        positions.instrument,
        positions.expiry_date,
        positions.option_type,
        positions.strike_price,
        contracts.adjusted_strike_price,
        contracts.strike_source,
        contracts.factor,
        contracts.factor_source,
        contracts.dividend_deducted,
        contracts.market_lot,
        contracts.adjusted_market_lot,
        contracts.lot_source,
        contracts.settlement_price,
        contracts.carry_forward_price,
        contracts.adjusted_futures_price,
        positions.long_quantity,
        positions.short_quantity,
        positions.source_file,
        positions.source_line,
        {{ exdate.quotient('positions.long_quantity', 'contracts.market_lot') }} as long_contracts,
        {{ exdate.quotient('positions.short_quantity', 'contracts.market_lot') }} as short_contracts
    from numbered as positions
    inner join {{ ref('exdate', 'int_adjusted_contracts') }} as contracts
        on
            positions.position_date = contracts.position_date
            and positions.symbol = contracts.symbol
            and positions.expiry_date = contracts.expiry_date
            and positions.strike_price = contracts.strike_price
            and positions.option_type = contracts.option_type
),

adjusted as (
    select
        {% for side in ['long', 'short'] %}
            -- Contracts times the new lot, never quantity times the factor. Only a dividend gets
            -- here without a lot, and it leaves the quantity alone.
            coalesce({{ side }}_contracts * adjusted_market_lot, {{ side }}_quantity)
                as adjusted_{{ side }}_quantity,
            case
                when instrument = 'OPTSTK' then 0
                else {{ exdate.value_of(side ~ '_quantity', 'settlement_price') }}
            end as {{ side }}_value,
            -- The old quantity at the old price, less any dividend: rounding moves no money.
            case
                when instrument = 'OPTSTK' then 0
                else {{ exdate.value_of(side ~ '_quantity', 'carry_forward_price') }}
            end as carry_forward_{{ side }}_value,
        {% endfor %}
        *
    from counted
)

select
    *,
    cast(case
        when instrument = 'OPTSTK' then 0
        else
            {{ exdate.value_of(
                'adjusted_long_quantity - adjusted_short_quantity', 'adjusted_futures_price'
            ) }} - (carry_forward_long_value - carry_forward_short_value)
    end as decimal(18, 2)) as rounding_residue
from adjusted
