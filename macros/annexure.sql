{# Annexure I of the circulars: an EXISTING and an ADJUSTED line for each adjusted position. #}
{% macro annexure_lines(positions) -%}
select
    position_date,
    'F' as segment_indicator,
    settlement_type,
    clearing_member,
    member_type,
    trading_member,
    account_type,
    client_code,
    instrument,
    symbol,
    expiry_date,
    strike_price,
    option_type,
    1 as ca_level,
    long_quantity as post_exercise_long_quantity,
    long_value as post_exercise_long_value,
    short_quantity as post_exercise_short_quantity,
    short_value as post_exercise_short_value,
    cast(0 as bigint) as carry_forward_long_quantity,
    cast(0 as decimal(18, 2)) as carry_forward_long_value,
    cast(0 as bigint) as carry_forward_short_quantity,
    cast(0 as decimal(18, 2)) as carry_forward_short_value,
    'EXISTING' as file_kind,
    position_number
from {{ positions }}

union all

select
    position_date,
    'F' as segment_indicator,
    settlement_type,
    clearing_member,
    member_type,
    trading_member,
    account_type,
    client_code,
    instrument,
    symbol,
    expiry_date,
    adjusted_strike_price as strike_price,
    option_type,
    0 as ca_level,
    cast(0 as bigint) as post_exercise_long_quantity,
    cast(0 as decimal(18, 2)) as post_exercise_long_value,
    cast(0 as bigint) as post_exercise_short_quantity,
    cast(0 as decimal(18, 2)) as post_exercise_short_value,
    adjusted_long_quantity as carry_forward_long_quantity,
    carry_forward_long_value,
    adjusted_short_quantity as carry_forward_short_quantity,
    carry_forward_short_value,
    'ADJUSTED' as file_kind,
    position_number
from {{ positions }}
{%- endmacro %}
