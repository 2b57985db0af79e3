{% set quantities = [
    'ca_level', 'post_exercise_long_quantity', 'post_exercise_short_quantity',
    'carry_forward_long_quantity', 'carry_forward_short_quantity'
] %}
{% set amounts = [
    'post_exercise_long_value', 'post_exercise_short_value',
    'carry_forward_long_value', 'carry_forward_short_value'
] %}

with source as (
    {{ exdate.input_with_dates('clearing_positions', 'position_date expiry_date') }}
),

typed as (
    select
        *,
        {% for column in quantities %}
            {{ exdate.parse_quantity(column) }} as typed_{{ column }},
        {% endfor %}
        {% for column in amounts %}
            {{ exdate.parse_value(column) }} as typed_{{ column }},
        {% endfor %}
        {{ exdate.parse_price("coalesce(strike_price, '0')") }} as typed_strike_price,
        {{ exdate.instrument_type('instrument') }} as instrument_type
    from source
)

select
    source_file,
    source_line,
    case when typed_ca_level = 0 then 'ADJUSTED' else 'EXISTING' end as file_kind,
    upper(symbol) as symbol,
    upper(clearing_member) as clearing_member,
    upper(trading_member) as trading_member,
    client_code,
    segment_indicator,
    member_type,
    account_type,
    instrument_type as instrument,
    {{ exdate.contract_option_type('instrument_type', 'option_type') }} as option_type,
    {% for column in ['clearing_member', 'trading_member', 'client_code', 'instrument', 'symbol'] %}
        cast(null as string) as unread_{{ column }},
    {% endfor %}
{% for column in ['position_date', 'expiry_date', 'strike_price'] + quantities + amounts %}
    typed_{{ column }} as {{ column }},
    case when typed_{{ column }} is null then {{ column }} end
        as unread_{{ column }}{{ ',' if not loop.last }}
{% endfor %}
from typed
