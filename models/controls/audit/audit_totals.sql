{{ config(materialized='ephemeral') }}

-- Each position counts once for being read, and once against for where it went.
with tally as (
    select
        position_date,
        symbol,
        positions
    from {{ ref('exdate', 'int_held_symbols') }}
    where {{ exdate.is_audited('position_date') }}
    union all
    select
        position_date,
        symbol,
        -positions as positions
    from {{ ref('exdate', 'int_position_outcomes') }}
    where
        outcome not in ('adjusted', 'closed', 'refused')
        and {{ exdate.is_audited('position_date') }}
    {% for results in ['int_adjusted_average_prices', 'int_closures'] %}
        union all
        select
            position_date,
            symbol,
            -count(*) as positions
        from {{ ref('exdate', results) }}
        where {{ exdate.is_audited('position_date') }}
        group by position_date, symbol
    {% endfor %}
),

adjusted as (  -- noqa: ST03
    select
        *,
        null as position_number
    from {{ ref('exdate', 'int_adjusted_average_prices') }}
    where {{ exdate.is_audited('position_date') }}
),

file_lines as (
    {{ exdate.annexure_lines('adjusted') }}
),

totals as (
    select
        position_date,
        symbol,
        count(*) as lines,
        sum(post_exercise_long_quantity + carry_forward_long_quantity) as longs,
        sum(post_exercise_short_quantity + carry_forward_short_quantity) as shorts,
        sum(post_exercise_long_value + carry_forward_long_value) as long_values,
        sum(post_exercise_short_value + carry_forward_short_value) as short_values
    from file_lines
    group by position_date, symbol

    union all

    select
        position_date,
        symbol,
        -2 * positions as lines,
        -long_quantity - adjusted_long_quantity as longs,
        -short_quantity - adjusted_short_quantity as shorts,
        -long_value - carry_forward_long_value as long_values,
        -short_value - carry_forward_short_value as short_values
    from {{ ref('exdate', 'int_member_summary') }}
    where member_role = 'trading' and {{ exdate.is_audited('position_date') }}
)

select
    'positions_accounted_for' as check_name,
    position_date,
    symbol,
    sum(positions) || ' positions unaccounted for' as subject
from tally
group by position_date, symbol
having sum(positions) != 0

union all

select
    'member_files_agree' as check_name,
    position_date,
    symbol,
    'totals of member_position_files' as subject
from totals
group by position_date, symbol
having
    sum(lines) != 0 or sum(longs) != 0 or sum(shorts) != 0
    or sum(long_values) != 0 or sum(short_values) != 0
