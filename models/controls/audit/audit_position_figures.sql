{{ config(materialized='ephemeral') }}

with judged as (
    select
        position_date,
        symbol,
        source_file,
        source_line,
    {% for side in ['long', 'short'] %}
        case
            when market_lot is null then adjusted_{{ side }}_quantity = {{ side }}_quantity
            else
                {{ exdate.wide_integer('adjusted_' ~ side ~ '_quantity') }} * market_lot
                = {{ exdate.wide_integer(side ~ '_quantity') }} * adjusted_market_lot
        end as {{ side }}_contracts_unchanged,
        case
            when instrument = 'OPTSTK' then carry_forward_{{ side }}_value = 0
            -- A dividend in fractions of a paisa is rounded, by half a paisa at most.
            else settlement_price > 0 and abs(
                {{ side }}_value - carry_forward_{{ side }}_value
                - cast({{ side }}_quantity as decimal(19, 0)) * dividend_deducted
                ) <= 0.005
        end as {{ side }}_value_carried_forward,
        sign(adjusted_{{ side }}_quantity) = sign({{ side }}_quantity)
            as {{ side }}_sides_kept{{ ',' if not loop.last }}
    {% endfor %}
    from {{ ref('exdate', 'int_adjusted_average_prices') }}
    where {{ exdate.is_audited('position_date') }}
),

failed as (
    select * from judged
    where (
        long_contracts_unchanged and long_value_carried_forward and long_sides_kept
        and short_contracts_unchanged and short_value_carried_forward and short_sides_kept
    ) is not true
)

{% for name in ['contracts_unchanged', 'value_carried_forward', 'sides_kept'] %}
    select
        '{{ name }}' as check_name,
        position_date,
        symbol,
        source_file || ' line ' || source_line as subject
    from failed
    where (long_{{ name }} and short_{{ name }}) is not true
    {{ 'union all' if not loop.last }}
{% endfor %}
