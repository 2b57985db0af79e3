{% set line_key = ['source_file', 'file_kind'] + exdate.position_key() %}
{% set codes = ['segment_indicator', 'member_type'] %}
{% set figures = [
    'ca_level',
    'post_exercise_long_quantity', 'post_exercise_long_value',
    'post_exercise_short_quantity', 'post_exercise_short_value',
    'carry_forward_long_quantity', 'carry_forward_long_value',
    'carry_forward_short_quantity', 'carry_forward_short_value'
] %}

with both_sides as (
    select
        {{ (line_key + codes + figures) | join(', ') }},
        true as is_ours,
        cast(null as bigint) as source_line,
        '' as faults
    from {{ ref('exdate', 'int_covered_lines') }}

    union all

    select
        {{ (line_key + codes + figures) | join(', ') }},
        false as is_ours,
        source_line,
        faults
    from {{ ref('exdate', 'stg_clearing_positions') }}
),

-- Two old strikes can land on one new one, so a key may have two lines. They are added up.
paired as (
    select
        {{ line_key | join(', ') }},
        {% for side, condition in [('our', 'is_ours'), ('their', 'not is_ours')] %}
            count(*) filter (where {{ condition }}) as {{ side }}_lines,
            {% for column in codes %}
                max(upper({{ column }})) filter (where {{ condition }}) as {{ side }}_{{ column }},
            {% endfor %}
            {% for column in figures %}
                sum({{ column }}) filter (where {{ condition }}) as {{ side }}_{{ column }},
            {% endfor %}
        {% endfor %}
        min(source_line) as source_line,
        max(faults) as unreadable
    from both_sides
    group by {{ line_key | join(', ') }}
),

compared as (
    select
        *,
        case
            when unreadable != '' then unreadable
            {% for code, absent in [('missing', 'their'), ('extra', 'our')] %}
                {% set side = 'our' if absent == 'their' else 'their' %}
                {% set holding %}
                    'long ' || (
                        {{ side }}_post_exercise_long_quantity
                        + {{ side }}_carry_forward_long_quantity
                    ) || ', short ' || (
                        {{ side }}_post_exercise_short_quantity
                        + {{ side }}_carry_forward_short_quantity
                    )
                {% endset %}
                when {{ absent }}_lines = 0
                    then {{ exdate.fault(
                        code, 'position',
                        holding if side == 'their' else "''", holding if side == 'our' else "''"
                    ) }}
            {% endfor %}
            when our_lines != their_lines
                then {{ exdate.fault('differs', 'lines', 'their_lines', 'our_lines') }}
            else concat_ws(
                '',
                {% for column in codes + figures %}
                    case
                        when our_{{ column }} is distinct from their_{{ column }}
                            then {{ exdate.fault(
                                'differs', column, 'their_' ~ column, 'our_' ~ column
                            ) }}
                    end,
                {% endfor %}
                ''
            )
        end as faults
    from paired
),

differences as (
    {{ exdate.one_row_per_fault('compared', line_key + ['source_line']) }}
)

select
    {{ line_key | join(', ') }},
    source_line,
    code as difference,
    field,
    detail as ours,
    value as theirs
from differences
