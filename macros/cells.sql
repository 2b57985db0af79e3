{# How cells that several inputs have are read. #}

{% macro trimmed(column) -%}
    {%- set padding = '[\\s\\x{a0}\\x{200b}\\x{feff}]' -%}
    {#- Nearly every cell starts and ends with a printable ASCII character, and skips the regex. -#}
    case
        when ascii({{ column }}) between 33 and 126 and ascii(substr({{ column }}, -1)) between 33 and 126
            then {{ column }}
        when {{ column }} != ''
            then nullif({{ exdate.replace_all(column, '^' ~ padding ~ '+|' ~ padding ~ '+$') }}, '')
    end
{%- endmacro %}

{% macro instrument_type(column) -%}
    case upper({{ column }})
        when 'STF' then 'FUTSTK'
        when 'STO' then 'OPTSTK'
        when 'IDF' then 'FUTIDX'
        when 'IDO' then 'OPTIDX'
        else upper({{ column }})
    end
{%- endmacro %}

{# A future has strike 0 and option type FF, however the file spells them. #}
{% macro contract_strike(instrument, written, parsed) -%}
    cast(case
        when {{ instrument }} is distinct from 'FUTSTK' then nullif({{ parsed }}, 0)
        when coalesce({{ written }}, '-') = '-' or {{ parsed }} = 0 then 0
    end as decimal(18, 2))
{%- endmacro %}

{% macro contract_option_type(instrument, written) -%}
    case
        when {{ instrument }} = 'FUTSTK' and coalesce(upper({{ written }}), '-') in ('XX', '-') then 'FF'
        else upper({{ written }})
    end
{%- endmacro %}

{# The five columns that name a contract, from a row of input_with_dates. #}
{% macro contract() -%}
    {%- set instrument = exdate.instrument_type('instrument') -%}
    upper(symbol) as symbol,
    {{ instrument }} as instrument,
    typed_expiry_date as expiry_date,
    {{ exdate.contract_strike(instrument, 'strike_price', exdate.parse_price('strike_price')) }} as strike_price,
    {{ exdate.contract_option_type(instrument, 'option_type') }} as option_type
{%- endmacro %}

{# BSE's and the cash market's bhavcopies have the same header as NSE's F&O one. #}
{% macro other_market(segment) -%}
    nullif(upper(coalesce(exchange, 'NSE') || ' ' || coalesce(segment, '{{ segment }}')), 'NSE {{ segment }}')
{%- endmacro %}
