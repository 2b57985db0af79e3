with source as (
    {{ exdate.input_table('published_strikes') }}
),

dates as (
    {{ exdate.date_spellings('published_strikes', ['ex_date']) }}
),

typed as (
    select
        source.*,
        dates.calendar_date as goes_ex_on,
        nullif({{ exdate.parse_price('source.strike_price') }}, 0) as old_strike,
        nullif({{ exdate.parse_price('source.adjusted_strike_price') }}, 0) as new_strike
    from source
    left join dates on source.ex_date = dates.spelling
)

select
    source_file,
    source_line,
    upper(symbol) as symbol,
    goes_ex_on as ex_date,
    cast(old_strike as decimal(18, 2)) as strike_price,
    cast(new_strike as decimal(18, 2)) as adjusted_strike_price,
    concat_ws(
        '',
        case when symbol is null then {{ exdate.fault('missing_field', 'symbol') }} end,
        case when goes_ex_on is null then {{ exdate.fault('bad_date', 'ex_date') }} end,
        case
            when old_strike is null then {{ exdate.number_fault('bad_price', 'strike_price') }}
        end,
        case
            when new_strike is null
                then {{ exdate.number_fault('bad_price', 'adjusted_strike_price') }}
        end
    ) as faults
from typed
