{# What a file says of one contract on one session. #}
{% macro listing_columns() -%}
    {{ return({
        'source_file': 'string', 'source_line': 'bigint', 'origin': 'string',
        'session_date': 'date', 'symbol': 'string', 'instrument': 'string', 'expiry_date': 'date',
        'actual_expiry_date': 'date', 'strike_price': 'decimal(18, 2)', 'option_type': 'string',
        'instrument_id': 'string', 'trading_symbol': 'string', 'market_lot': 'bigint',
        'settlement_price': 'decimal(18, 2)', 'open_interest': 'bigint',
        'traded_contracts': 'bigint', 'low_price': 'decimal(18, 2)', 'high_price': 'decimal(18, 2)',
        'turnover_lakhs': 'decimal(18, 2)', 'are_options_left_out': 'boolean'
    }) }}
{%- endmacro %}

{# Those columns in that order, for a source that has only some. #}
{% macro listing(columns) -%}
    {%- for column, type in exdate.listing_columns().items() -%}
        {{ kwargs.get(column) or (column if column in columns.split() else 'cast(null as ' ~ type ~ ')') }} as {{ column }}
        {{- ', ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}

{# Whose list of a symbol's contracts counts. The lowest wins. A record is what format 3 stored. #}
{% macro origin_order(origin) -%}
    case {{ origin }} when 'bhavcopy' then 1 when 'master' then 2 when 'record' then 3 else 4 end
{%- endmacro %}

{#
    The law of open interest: overnight it moves by no more than was traded. `shares` is what the
    contract should carry in, and `tomorrow` its row of the next session. Under a factor the lot is
    rounded, which is worth a share a contract. An American option can also fall by exercise.
#}
{% macro is_conserved(shares, tomorrow, lot, is_scaled='false') -%}
    {%- set room = exdate.wide_integer(tomorrow ~ '.traded_contracts') ~ ' * ' ~ lot ~ ' + case when ' ~ is_scaled
        ~ ' then ' ~ exdate.quotient(shares, 'least(' ~ lot ~ ', 100)') ~ ' else 0 end' -%}
    (
        {{ tomorrow }}.open_interest - {{ shares }} <= {{ room }}
        and ({{ shares }} - {{ tomorrow }}.open_interest <= {{ room }} or {{ tomorrow }}.option_type in ('CA', 'PA'))
    )
{%- endmacro %}

{# A holiday brings one expiry forward by a few days. A merger or demerger ends them all sooner. #}
{% macro early_ending(last_day, last_expiry) -%}
    case when {{ last_day }} + 4 < {{ last_expiry }} then {{ last_day }} end
{%- endmacro %}

{# NSE's name for a contract ends in its strike and type, as GAIL25FEB180CE does. #}
{% macro with_new_strike(name, old, new, option_type) -%}
    {%- set ending = exdate.as_written(old) ~ ' || ' ~ option_type -%}
    case
        when {{ option_type }} = 'FF' then {{ name }}
        when right({{ name }}, length({{ ending }})) = {{ ending }}
            then left({{ name }}, length({{ name }}) - length({{ ending }})) || {{ exdate.as_written(new) }} || {{ option_type }}
    end
{%- endmacro %}

{# `ends_on` tells a contract that ended, or was lost sight of, from a later one with its terms. #}
{% macro contract_key(symbol, expiry_date, strike_price, option_type, ends_on) -%}
    concat_ws(
        ' ', {{ symbol }}, cast({{ expiry_date }} as string), cast({{ strike_price }} as string), {{ option_type }},
        'to ' || cast({{ ends_on }} as string)
    )
{%- endmacro %}

{#
    How many options speak against some terms. One that is gone does so only if an open option turns
    up that nothing leads to. Otherwise the file merely lacks it.
#}
{% macro misses(gone, strays, orphans) -%}
    case when is_by_open_interest then least({{ gone }}, greatest({{ orphans }}, 0)) else {{ gone }} end
    + case when is_session_missing then 0 else {{ strays }} end
{%- endmacro %}

{% macro comparison(misses, pairs, story) -%}
    coalesce({{ misses }} || ' of ' || {{ pairs }} || ' strikes differ. ', '')
    || coalesce({{ story }}, 'The open interest moved by more than was traded.')
{%- endmacro %}

{# The market's results are made anew from the evidence by every build, so that is stored first. #}
{% macro evidence_is_kept() -%}
    {%- do ref('exdate', 'kept_claims') -%}
    {%- do ref('exdate', 'kept_listings') -%}
    {{ exdate.gate_is_open() }}
{%- endmacro %}
