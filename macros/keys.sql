{% macro position_key() -%}
    {{ return([
        'position_date', 'symbol', 'clearing_member', 'trading_member', 'client_code',
        'account_type', 'instrument', 'expiry_date', 'strike_price', 'option_type'
    ]) }}
{%- endmacro %}
