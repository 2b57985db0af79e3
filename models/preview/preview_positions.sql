{% set figures = [
    'adjusted_strike_price', 'strike_source', 'factor', 'factor_source', 'dividend_deducted',
    'market_lot', 'adjusted_market_lot', 'lot_source', 'settlement_price', 'carry_forward_price',
    'adjusted_futures_price', 'long_contracts', 'short_contracts', 'adjusted_long_quantity',
    'adjusted_short_quantity', 'long_value', 'short_value', 'carry_forward_long_value',
    'carry_forward_short_value', 'rounding_residue', 'adjusted_average_price'
] %}
{% set held = exdate.position_key() + [
    'ex_date', 'member_type', 'settlement_type', 'long_quantity', 'short_quantity',
    'average_price', 'source_file', 'source_line'
] %}
{% set forecast = [
    'dividend_percent', 'threshold_percent', 'likelihood', 'strike_price_if_adjusted',
    'futures_price_if_adjusted', 'intrinsic_residue'
] %}

with actions as (
    select * from {{ ref('exdate', 'preview_actions') }}
    where status != 'ordinary_dividend'
),

positions as (
    select
        {% for column in held %}
            adjusted.{{ column }},
        {% endfor %}
        {% for column in figures %}
            case when actions.status = 'adjusted' then adjusted.{{ column }} end as {{ column }},
        {% endfor %}
        actions.last_cum_date,
        case when actions.status = 'adjusted' then 'adjusted' else 'open_question' end as outcome,
        nullif(concat_ws(
            ' ',
            case
                when actions.status = 'forecast' then null
                when actions.is_estimate and actions.action like '%rights%'
                    then
                        'factor adjusted_strike_price adjusted_market_lot adjusted_long_quantity '
                        || 'adjusted_short_quantity adjusted_average_price'
            end,
            case
                when actions.status = 'forecast' then null
                when
                    actions.last_cum_date > actions.position_date and adjusted.instrument = 'FUTSTK'
                    then
                        'settlement_price carry_forward_price adjusted_futures_price long_value '
                        || 'short_value carry_forward_long_value carry_forward_short_value '
                        || 'rounding_residue'
            end
        ), '') as estimates,
        actions.dividend_percent,
        actions.threshold_percent,
        actions.likelihood,
        case
            when actions.status = 'forecast' and adjusted.instrument = 'OPTSTK'
                then adjusted.adjusted_strike_price
        end as strike_price_if_adjusted,
        case when actions.status = 'forecast' then adjusted.adjusted_futures_price end
            as futures_price_if_adjusted,
        -- It turns on the last cum date's prices, so no estimate of it is worth having.
        case
            when
                actions.status = 'adjusted' and not actions.is_estimate
                and actions.last_cum_date = actions.position_date
                then adjusted.intrinsic_residue
        end as intrinsic_residue
    from {{ ref('exdate', 'int_adjusted_average_prices') }} as adjusted
    inner join actions on adjusted.offer_id = actions.offer_id
    where actions.status in ('adjusted', 'forecast')

    union all

    select
        {% for column in held %}
            others.{{ column }},
        {% endfor %}
        {% for column in figures %}
            null as {{ column }},
        {% endfor %}
        actions.last_cum_date,
        case
            when others.fate in ('expires', 'expires_early') then 'expires_first'
            when others.fate = 'ends' then 'closed'
            else 'open_question'
        end as outcome,
        null as estimates,
    {% for column in forecast %}
        null as {{ column }}{{ ',' if not loop.last }}
    {% endfor %}
    from {{ ref('exdate', 'int_positions_to_adjust') }} as others
    inner join actions on others.offer_id = actions.offer_id
    where actions.status not in ('adjusted', 'forecast') or others.fate != 'carried'
)

select
    {{ (held + figures) | join(', ') }}, last_cum_date, outcome, estimates,
    cast(row_number() over (
        partition by position_date order by ex_date, {{ exdate.position_key()[1:] | join(', ') }}
    ) as bigint) as position_number,
    {{ forecast | join(', ') }}
from positions
