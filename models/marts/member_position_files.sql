-- Annexure I of the circulars. Each line goes to its trading member and to its clearing member.
select
    'EXISTING' as file_kind,
    position_number,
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
    0 as carry_forward_long_quantity,
    0.00 as carry_forward_long_value,
    0 as carry_forward_short_quantity,
    0.00 as carry_forward_short_value
from {{ ref('exdate', 'adjusted_positions') }}
where {{ exdate.is_published('position_date') }}

union all

select
    'ADJUSTED' as file_kind,
    position_number,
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
    0 as post_exercise_long_quantity,
    0.00 as post_exercise_long_value,
    0 as post_exercise_short_quantity,
    0.00 as post_exercise_short_value,
    adjusted_long_quantity as carry_forward_long_quantity,
    carry_forward_long_value,
    adjusted_short_quantity as carry_forward_short_quantity,
    carry_forward_short_value
from {{ ref('exdate', 'adjusted_positions') }}
where {{ exdate.is_published('position_date') }}
