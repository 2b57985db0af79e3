{# The columns of every claim, with their types. #}
{% macro claim_columns() -%}
    {{ return({
        'source_file': 'string', 'source_line': 'bigint', 'source_page': 'int', 'item': 'int',
        'voice': 'string', 'symbol': 'string', 'ex_date': 'date', 'last_cum_date': 'date',
        'action': 'string', 'terms': 'string',
        'new_shares': 'decimal(18, 6)', 'held_shares': 'decimal(18, 6)',
        'old_face_value': 'decimal(18, 6)', 'new_face_value': 'decimal(18, 6)',
        'issue_price': 'decimal(18, 6)', 'face_value': 'decimal(18, 6)',
        'dividend': 'decimal(18, 6)',
        'is_extraordinary': 'boolean', 'reference_close': 'decimal(18, 2)',
        'announcement_date': 'date', 'cum_close': 'decimal(18, 2)',
        'published_factor': 'decimal(18, 6)', 'factor_last_digit': 'decimal(18, 6)',
        'strike_tick': 'decimal(18, 2)', 'futures_tick': 'decimal(18, 2)',
        'circular': 'string', 'circular_date': 'date',
        'purpose': 'string', 'doubt': 'string', 'recency': 'int',
        'needs_contracts': 'boolean', 'may_withdraw': 'boolean', 'has_final_figures': 'boolean',
        'expiry_date': 'date', 'strike_price': 'decimal(18, 2)',
        'adjusted_strike_price': 'decimal(18, 2)', 'adjusted_market_lot': 'bigint',
        'new_symbol': 'string', 'night': 'date'
    }) }}
{%- endmacro %}

{# A claim's columns in that order. Those that a source does not name are null. #}
{% macro claim(source, columns) -%}
    {%- set named = columns.split() -%}
    {{ 'source' if source is none else "'" ~ source ~ "'" }} as source
    {%- for column, type in exdate.claim_columns().items() -%}
    ,
    cast({{ kwargs.get(column) or (column if column in named else 'null') }} as {{ type }}) as {{ column }}
    {%- endfor %}
{%- endmacro %}

{# The same columns, for a step that works out those in `but` anew. #}
{% macro claim_columns_of(row, but='') -%}
    {{ row }}.source
    {%- for column in exdate.claim_columns() if column not in but.split() %}, {{ row }}.{{ column }}{% endfor %}
{%- endmacro %}

{# Terms that belong to an ex-date as a whole, so that all its rows must agree on them. #}
{% macro shared_terms() -%}
    {{ return([
        'cum_close', 'published_factor', 'last_cum_date', 'strike_tick', 'futures_tick',
        'is_extraordinary', 'reference_close', 'announcement_date'
    ]) }}
{%- endmacro %}

{# The same terms on two ex-dates this close are one action, whose ex-date was moved. #}
{% macro is_within_a_move(ex_date, other) -%}
    {{ ex_date }} between {{ other }} - 30 and {{ other }} + 30
{%- endmacro %}

{% macro ratios_differ(a, b, c, d) -%}
    {{ exdate.millionths(a) }} * {{ exdate.millionths(d) }} != {{ exdate.millionths(b) }} * {{ exdate.millionths(c) }}
{%- endmacro %}
