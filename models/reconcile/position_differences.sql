{% set line_key = (['source_file', 'file_kind'] + exdate.position_key()) | join(', ') %}
{% set codes = ['segment_indicator', 'member_type'] %}
{% set figures = [
    'ca_level',
    'post_exercise_long_quantity', 'post_exercise_long_value',
    'post_exercise_short_quantity', 'post_exercise_short_value',
    'carry_forward_long_quantity', 'carry_forward_long_value',
    'carry_forward_short_quantity', 'carry_forward_short_value'
] %}
{% set needed = figures + [
    'position_date', 'expiry_date', 'strike_price', 'clearing_member', 'trading_member',
    'client_code', 'instrument', 'symbol'
] %}

with their_lines as (
    select * from {{ ref('exdate', 'stg_clearing_positions') }}
),

both_sides as (
    select
        {{ line_key }}, {{ (codes + figures) | join(', ') }},
        true as is_ours,
        cast(null as bigint) as source_line,
        true as is_readable
    from {{ ref('exdate', 'int_covered_lines') }}

    union all

    select
        {{ line_key }}, {{ (codes + figures) | join(', ') }},
        false as is_ours,
        source_line,
        {{ needed | join(' is not null and ') }} is not null as is_readable
    from their_lines
),

-- Two old strikes can land on one new one, so a key may have two lines. They are added up.
paired as (
    select
        {{ line_key }},
        {% for side, condition in [('our', 'is_ours'), ('their', 'not is_ours')] %}
            count(*) filter (where {{ condition }}) as {{ side }}_count,
            'long ' || sum(post_exercise_long_quantity + carry_forward_long_quantity) filter (where {{ condition }})
            || ', short ' || sum(post_exercise_short_quantity + carry_forward_short_quantity) filter (where {{ condition }})
                as {{ side }}_holding,
            {% for column in codes %}
                max(upper({{ column }})) filter (where {{ condition }}) as {{ side }}_{{ column }},
            {% endfor %}
            {% for column in figures %}
                sum({{ column }}) filter (where {{ condition }}) as {{ side }}_{{ column }},
            {% endfor %}
        {% endfor %}
        min(source_line) as source_line
    from both_sides
    group by {{ line_key }}
    having bool_and(is_readable)
)

select
    {{ line_key }},
    source_line,
    case when their_count = 0 then 'missing' else 'extra' end as difference,
    'position' as field,
    our_holding as ours,
    their_holding as theirs
from paired
where our_count = 0 or their_count = 0

{% for column in ['count'] + codes + figures %}
    union all
    select
        {{ line_key }},
        source_line,
        'differs' as difference,
        '{{ column | replace("count", "lines") }}' as field,
        cast(our_{{ column }} as string) as ours,
        cast(their_{{ column }} as string) as theirs
    from paired
    where
        our_{{ column }} is distinct from their_{{ column }}
        and {{ 'least(our_count, their_count) > 0' if loop.first else 'our_count = their_count' }}
{% endfor %}

{% for column in needed %}
    union all
    select
        {{ line_key }},
        source_line,
        'unreadable' as difference,
        '{{ column }}' as field,
        null as ours,
        unread_{{ column }} as theirs
    from their_lines
    where {{ column }} is null
{% endfor %}
