{% set quantities = [
    'long_quantity', 'short_quantity', 'adjusted_long_quantity', 'adjusted_short_quantity'
] %}
{% set amounts = [
    'long_value', 'short_value', 'carry_forward_long_value', 'carry_forward_short_value',
    'rounding_residue'
] %}

-- Stored, so that the audit and the mart add up a million positions once between them.
with member_pairs as (
    select
        position_date,
        symbol,
        ex_date,
        clearing_member,
        trading_member,
        {% for column in quantities + amounts %}
            sum({{ column }}) as {{ column }},
        {% endfor %}
        count(*) as positions
    from {{ ref('exdate', 'int_carry_forward_values') }}
    where {{ exdate.is_audited('position_date') }}
    group by position_date, symbol, ex_date, clearing_member, trading_member
)

{% for role in ['trading', 'clearing'] %}
    select
        position_date,
        symbol,
        ex_date,
        '{{ role }}' as member_role,
        {{ role }}_member as member_code,
        {% for column in quantities %}
            cast(sum({{ column }}) as bigint) as {{ column }},
        {% endfor %}
        {% for column in amounts %}
            cast(sum({{ column }}) as decimal(28, 2)) as {{ column }},
        {% endfor %}
        cast(sum(positions) as bigint) as positions
    from member_pairs
    group by position_date, symbol, ex_date, {{ role }}_member
    {% if not loop.last %}union all{% endif %}
{% endfor %}
