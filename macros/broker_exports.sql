{# How a broker's export spells a position: a signed quantity, a side, and a contract's name. #}

{# A minus stands before the figure or after it, or brackets stand round it. #}
{% macro unsigned(quantity) -%}
    case
        when {{ exdate.matches(quantity, '^[(].*[)]$') }} then substr({{ quantity }}, 2, length({{ quantity }}) - 2)
        when {{ exdate.matches(quantity, '^[-−–]') }} then trim(substr({{ quantity }}, 2))
        else {{ exdate.replace_all(quantity, ' ?-$') }}
    end
{%- endmacro %}

{# 1 for long and -1 for short. Null for an unknown side, or a buy of a negative quantity. #}
{% macro sign_of(quantity, side) -%}
    case
        when {{ quantity }} is null then null
        when upper({{ side }}) in ('S', 'SELL', 'SOLD', 'SHORT', '-1') then -1
        when {{ exdate.unsigned(quantity) }} != {{ quantity }} then case when {{ side }} is null then -1 end
        when coalesce(upper({{ side }}), 'B') in ('B', 'BUY', 'BOUGHT', 'L', 'LONG', '1') then 1
    end
{%- endmacro %}

{#
    Shares bought less shares sold, for each way in which the positions write them. A cell may hold
    several figures, as in "2350 + 4700". The result is null if any of them cannot be read.
#}
{% macro dealt_shares() -%}
    {%- set most_parts = 8 -%}
    with written as (
        select
            coalesce({{ exdate.trimmed('bought_quantity') }}, '') as bought,
            coalesce({{ exdate.trimmed('sold_quantity') }}, '') as sold,
            decimal_mark
        from ({{ exdate.input_text('positions', ['bought_quantity', 'sold_quantity', 'decimal_mark']) }}) as input_rows
        where bought_quantity is not null or sold_quantity is not null
        group by all
    ),

    parts as (
        select
            written.*,
            ways.way,
            places.place,
            split_part(case when ways.way = 1 then bought else sold end, ' + ', places.place) as part
        from written
        cross join (values (1), (-1)) as ways (way)
        cross join (values ({{ range(1, most_parts + 2) | join('), (') }})) as places (place)
        where bought != '' or sold != ''
    ),

    figures as (
        select *, case when place <= {{ most_parts }} then way * {{ exdate.parse_quantity('part') }} end as shares
        from parts
        where part != ''
    )

    select
        bought,
        sold,
        decimal_mark as mark,
        'bought ' || bought || ', sold ' || sold as written,
        case when count(shares) = count(*) then cast(sum(shares) as bigint) end as shares
    from figures
    group by bought, sold, decimal_mark
{%- endmacro %}

{# A name without its spaces and punctuation. A decimal point stays. #}
{% macro name_letters(name) -%}
    {{ exdate.replace_all(name, '[^A-Z0-9.]|[.]$|[.] ') }}
{%- endmacro %}

{# The name to look up, for a row that does not give its contract field by field. #}
{% macro contract_name(row) -%}
    case
        when {{ row }}.symbol is not null and {{ row }}.expiry_date is not null then null
        when {{ row }}.trading_symbol is not null or coalesce({{ row }}.instrument, {{ row }}.strike_price, {{ row }}.option_type) is null
            then {{ exdate.replace_all(
                'upper(coalesce(' ~ row ~ '.trading_symbol, ' ~ row ~ '.symbol))', '^(NSE[_ ]?(FO|FNO|EQ)?|NFO) ?[-:|_ ] ?|[-:|. ](NSE|NFO)$'
            ) }}
    end
{%- endmacro %}

{% macro brokers_files() -%}
    select files.source_file from {{ ref('exdate', 'stg_input_files') }} as files
    where files.layout = 'positions by heading'
{%- endmacro %}

{% macro index_pattern() -%}
    [A-Z]*NIFTY[A-Z]*[0-9]*|SENSEX|BANKEX|INDIA ?VIX
{%- endmacro %}

{# With no instrument given, it follows from the option type. Few brokers mark an index as such. #}
{% macro instrument_of_position(row) -%}
    case
        when case
            when coalesce({{ row }}.net_quantity, {{ row }}.bought_quantity) is not null or {{ row }}.instrument is null
                then {{ row }}.expiry_date is not null
                and {{ exdate.matches('upper(' ~ row ~ '.symbol)', '^(' ~ exdate.index_pattern() ~ ')$') }}
        end then case when upper({{ row }}.option_type) in ('CE', 'PE') then 'OPTIDX' else 'FUTIDX' end
        when {{ row }}.instrument is not null then {{ exdate.instrument_type(row ~ '.instrument') }}
        when {{ row }}.expiry_date is null then null
        when coalesce(upper({{ row }}.option_type), '-') in ('FF', 'XX', 'FUT', 'FUTURE', '-') then 'FUTSTK'
        else 'OPTSTK'
    end
{%- endmacro %}
