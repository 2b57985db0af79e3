{{ config(materialized='table') }}

{% set adjusted_positions %}
    {{ ref('exdate', 'adjusted_positions') }} where {{ exdate.is_published('position_date') }}
{% endset %}
{% set closed_positions %}
    {{ ref('exdate', 'closed_positions') }} where {{ exdate.is_published('position_date') }}
{% endset %}
{% set position_key = exdate.position_key() | join(', ') %}

-- Each position counts once for being read, and once against for where it went.
with tally as (
    select
        position_date,
        symbol,
        positions
    from {{ ref('exdate', 'int_position_counts') }}
    where {{ exdate.is_published('position_date') }}
    union all
    select
        position_date,
        symbol,
        -positions as positions
    from {{ ref('exdate', 'position_outcomes') }}
    where outcome not in ('adjusted', 'closed') and {{ exdate.is_published('position_date') }}
    {% for results in [adjusted_positions, closed_positions] %}
        union all
        select
            position_date,
            symbol,
            -count(*) as positions
        from {{ results }}
        group by position_date, symbol
    {% endfor %}
),

position_checks as (
    select
        position_date,
        symbol,
        source_file,
        source_line,
        concat_ws(
            ',',
            {% for side in ['long', 'short'] %}
                case
                    when market_lot is null and adjusted_{{ side }}_quantity = {{ side }}_quantity
                        then null
                    when
                        {{ exdate.wide_integer('adjusted_' ~ side ~ '_quantity') }} * market_lot
                        = {{ exdate.wide_integer(side ~ '_quantity') }} * adjusted_market_lot
                        then null
                    else 'contracts_unchanged'
                end,
                case
                    when instrument = 'OPTSTK' and carry_forward_{{ side }}_value = 0 then null
                    when instrument = 'OPTSTK' then 'value_carried_forward'
                    -- A dividend in fractions of a paisa is rounded, by half a paisa at most.
                    when abs(
                        {{ side }}_value - carry_forward_{{ side }}_value
                        - cast({{ side }}_quantity as decimal(19, 0)) * dividend_deducted
                    ) <= 0.005 then null
                    else 'value_carried_forward'
                end,
                case
                    when
                        sign(adjusted_{{ side }}_quantity) is distinct from sign(
                            {{ side }}_quantity
                        )
                        then 'sides_kept'
                end{{ ',' if not loop.last }}
            {% endfor %}
        ) as failed_checks
    from {{ adjusted_positions }}
),

file_totals as (
    select
        position_date,
        symbol,
        count(*) as lines,
        sum(post_exercise_long_quantity + carry_forward_long_quantity) as longs,
        sum(post_exercise_short_quantity + carry_forward_short_quantity) as shorts,
        sum(post_exercise_long_value + carry_forward_long_value) as long_values,
        sum(post_exercise_short_value + carry_forward_short_value) as short_values
    from {{ ref('exdate', 'member_position_files') }}
    where {{ exdate.is_published('position_date') }}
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
    from {{ ref('exdate', 'member_summary') }}
    where member_role = 'trading' and {{ exdate.is_published('position_date') }}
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
    {{ exdate.split_to_rows('failed_checks', "','") }} as check_name,
    position_date,
    symbol,
    source_file || ' line ' || source_line as subject
from position_checks
where failed_checks != ''

{% for results in [adjusted_positions, closed_positions] %}
    union all

    select
        'no_key_doubled' as check_name,
        position_date,
        symbol,
        'client ' || client_code as subject
    from {{ results }}
    group by {{ position_key }}
    having count(*) > 1
{% endfor %}

union all

select
    'no_key_doubled' as check_name,
    max(position_date) as position_date,
    symbol,
    'ex-date ' || ex_date as subject
from {{ ref('exdate', 'corporate_actions') }}
group by symbol, ex_date
having count(*) > 1

union all

select
    'no_key_doubled' as check_name,
    position_date,
    max(symbol) as symbol,
    'file name ' || max(symbol || '_' || member_code) as subject
from {{ ref('exdate', 'member_summary') }}
where {{ exdate.is_published('position_date') }}
group by position_date, member_role, symbol || '_' || member_code
having count(*) > 1

union all

select
    'member_files_agree' as check_name,
    position_date,
    symbol,
    'totals of member_position_files' as subject
from file_totals
group by position_date, symbol
having
    sum(lines) != 0 or sum(longs) != 0 or sum(shorts) != 0
    or sum(long_values) != 0 or sum(short_values) != 0
