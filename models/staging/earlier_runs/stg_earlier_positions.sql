{% set shared = exdate.position_key() + ['ex_date', 'long_quantity', 'short_quantity'] %}

with adjusted as (
    {{ exdate.earlier_rows(
        'adjusted_positions',
        shared | join(' ') ~ ' average_price settlement_price member_type settlement_type '
        ~ 'adjusted_strike_price adjusted_long_quantity adjusted_short_quantity '
        ~ 'carry_forward_long_value carry_forward_short_value'
    ) }}
),

closed as (
    {{ exdate.earlier_rows(
        'closed_positions', shared | join(' ') ~ ' average_price settlement_price final_price'
    ) }}
)

select {{ exdate.restated_figures('adjusted') }} from adjusted
union all
select {{ exdate.restated_figures('closed') }} from closed
