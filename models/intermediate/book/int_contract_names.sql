-- A name is never parsed: in X27OCT2625000CE the first figure may be a day or a year. So the day's
-- listed contracts are spelt in each known way, and a name must fit exactly one of them.
--
-- A format is written without the spaces and punctuation that brokers put between its parts.
-- `type` is C or P, and also stands for CE, PE, CALL and PUT.
with formats (of_future, of_option) as (
    values
    ('symbol yy mon FUT', 'symbol yy mon strike type'),  -- GAIL25FEB180CE, as NSE writes it
    ('symbol dd mon yy FUT', 'symbol dd mon yy strike type'),  -- GAIL27FEB25180CE
    ('symbol dd mon yy F', 'symbol dd mon yy type strike'),  -- GAIL27FEB25C180
    ('symbol dd mon year FUT', 'symbol dd mon year strike type'),  -- GAIL 27 Feb 2025 180 CE
    ('symbol FUT dd mon year', 'symbol dd mon year type strike'),  -- GAIL 27Feb2025 CE 180
    ('symbol FUT dd mon yy', 'symbol strike type dd mon yy'),  -- GAIL 180 CE 27 FEB 25
    ('symbol FUT dd mon', 'symbol strike type dd mon year'),  -- GAIL 180 CE 27 Feb 2025
    ('symbol mon year FUT', 'symbol mon year strike type'),  -- GAIL-Feb2025-180-CE
    ('symbol dd mon FUT', 'symbol dd mon strike type'),  -- GAIL 27 FEB 180 CALL
    ('symbol mon FUT', 'symbol mon strike type'),  -- GAIL FEB 180 CE
    ('symbol yy mon dd FUT', 'symbol yy mon dd strike type'),  -- GAIL 25 Feb 27 180 CE
    ('symbol year mm dd FUT', 'symbol year mm dd strike type'),  -- GAIL 2025-02-27 180 CE
    ('FUT symbol dd mon year', 'OPT symbol dd mon year strike type'),  -- FUT-GAIL-27-Feb-2025
    (null, 'OPT symbol dd mon year type strike')  -- OPTSTKGAIL27-FEB-2025CE180
),

names as (
    select distinct
        position_date,
        trading_symbol,
        regexp_extract(trading_symbol, '[.][0-9]+', 0) as fraction
    from {{ ref('exdate', 'stg_positions') }}
    where trading_symbol is not null
),

listed as (
    select * from {{ ref('exdate', 'int_listings') }}
    where session_date in (select names.position_date from names)
),

stocks as (
    select distinct
        session_date,
        symbol,
        {{ exdate.name_letters('symbol') }} as stock_letters
    from listed
),

lettered as (
    select
        position_date,
        trading_symbol,
        {{ exdate.name_letters(
            'replace(trading_symbol, fraction, ' ~ exdate.replace_all('fraction', '[.]?0+$') ~ ')'
        ) }} as letters
    from names
),

{% set rest = namespace(sql="replace(lettered.letters, stocks.stock_letters, '#')") %}
{% for words, letters in [
    ('CALL|CE', 'C'), ('PUT|PE', 'P'), ('FUT(URES?|STK)', 'FUT'), ('OPT(IONS?|STK)', 'OPT')
] %}
    {% set rest.sql = exdate.replace_all(rest.sql, words, letters) %}
{% endfor %}
-- Each stock whose symbol stands in a name, and the name with # in that place.
written as (
    select
        lettered.position_date,
        lettered.trading_symbol,
        stocks.symbol,
        {{ rest.sql }} as spelling
    from lettered
    inner join stocks on lettered.position_date = stocks.session_date
    where instr(lettered.letters, stocks.stock_letters) > 0
),

{% set day = 'cast(listed.expiry_date as string)' %}
{% set spelt = namespace(
    sql="case when listed.instrument = 'FUTSTK' then formats.of_future else formats.of_option end"
) %}
{% for part, value in [
    ('symbol', "'#'"),
    ('year', 'substr(' ~ day ~ ', 1, 4)'),
    ('yy', 'substr(' ~ day ~ ', 3, 2)'),
    ('mon', "substr('JANFEBMARAPRMAYJUNJULAUGSEPOCTNOVDEC', 3 * month(listed.expiry_date) - 2, 3)"),
    ('mm', 'substr(' ~ day ~ ', 6, 2)'),
    ('dd', 'substr(' ~ day ~ ', 9, 2)'),
    ('strike', "coalesce(" ~ exdate.as_written('listed.strike_price') ~ ", '')"),
    ('type', "coalesce(substr(listed.option_type, 1, 1), '')"),
    (' ', "''"),
] %}
    {% set spelt.sql = 'replace(' ~ spelt.sql ~ ", '" ~ part ~ "', " ~ value ~ ')' %}
{% endfor %}
spelt as (
    select
        listed.*,
        {{ spelt.sql }} as spelling
    from listed
    cross join formats
    where listed.symbol in (select written.symbol from written)
),

{% set contract = ['instrument', 'symbol', 'expiry_date', 'strike_price', 'option_type'] %}
fits as (
    select
        written.position_date,
        written.trading_symbol,
        spelt.{{ contract | join(', spelt.') }}
    from written
    inner join spelt
        on
            written.position_date = spelt.session_date and written.symbol = spelt.symbol
            and written.spelling = spelt.spelling

    union distinct

    select
        names.position_date,
        names.trading_symbol,
        listed.{{ contract | join(', listed.') }}
    from names
    inner join listed
        on
            names.position_date = listed.session_date
            and names.trading_symbol = listed.trading_symbol
)

select
    position_date,
    trading_symbol,
    {% for field in contract %}min({{ field }}) as {{ field }},
    {% endfor %}
    count(*) as contracts
from fits
group by position_date, trading_symbol
