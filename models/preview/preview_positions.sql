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

with actions as (
    select * from {{ ref('exdate', 'preview_actions') }}
    where status != 'ordinary_dividend'
),

positions as (
    select
        {% for column in held + figures %}
            adjusted.{{ column }},
        {% endfor %}
        actions.last_cum_date,
        'adjusted' as outcome,
        nullif(concat_ws(
            ' ',
            case
                when actions.is_estimate and actions.action like '%rights%'
                    then
                        'factor adjusted_strike_price adjusted_market_lot adjusted_long_quantity '
                        || 'adjusted_short_quantity adjusted_average_price'
            end,
            case
                when actions.last_cum_date > actions.position_date and adjusted.instrument = 'FUTSTK'
                    then
                        'settlement_price carry_forward_price adjusted_futures_price long_value '
                        || 'short_value carry_forward_long_value carry_forward_short_value '
                        || 'rounding_residue'
            end
        ), '') as estimates
    from {{ ref('exdate', 'int_position_results') }} as adjusted
    inner join actions on adjusted.symbol = actions.symbol and adjusted.ex_date = actions.ex_date
    where actions.status = 'adjusted'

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
        null as estimates
    from {{ ref('exdate', 'int_positions_to_adjust') }} as others
    inner join actions on others.symbol = actions.symbol and others.ex_date = actions.ex_date
    where actions.status != 'adjusted' or others.fate != 'carried'
)

select
    *,
    cast(row_number() over (
        partition by position_date order by ex_date, {{ exdate.position_key()[1:] | join(', ') }}
    ) as bigint) as position_number
from positions
