{% macro position_key() -%}
    {{ return([
        'position_date', 'symbol', 'clearing_member', 'trading_member', 'client_code',
        'account_type', 'instrument', 'expiry_date', 'strike_price', 'option_type'
    ]) }}
{%- endmacro %}

{# What a rerun can change in a position. Adjusted and closed positions each lack some of these. #}
{% macro position_figures() -%}
    {{ return({
        'both': [
            'ex_date', 'long_quantity', 'short_quantity', 'settlement_price', 'average_price'
        ],
        'adjusted': [
            'member_type', 'settlement_type', 'adjusted_strike_price', 'adjusted_long_quantity',
            'adjusted_short_quantity', 'carry_forward_long_value', 'carry_forward_short_value'
        ],
        'closed': ['final_price']
    }) }}
{%- endmacro %}

{% macro restated_figures(kind) -%}
    {{ exdate.position_key() | join(', ') }}
    {%- for group, figures in exdate.position_figures().items() -%}
        {%- for figure in figures -%}
            , {{ figure if group in ['both', kind] else 'null as ' ~ figure }}
        {%- endfor -%}
    {%- endfor -%}
{%- endmacro %}
