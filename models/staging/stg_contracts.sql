with source as (
    {{ exdate.input_table('contracts') }}
),

dates as (
    {{ exdate.date_spellings('contracts', ['position_date', 'expiry_date']) }}
),

typed as (
    select
        source.*,
        expiries.calendar_date as expires_on,
        source.is_undated is not null as has_no_date,
        case
            when expiries.is_month_first and days.could_be_month_first then null
            else days.calendar_date
        end as quoted_on,
        -- A bhavcopy lists options too. They give the lot, but not the future's price.
        coalesce({{ exdate.instrument_type('source.instrument') }}, 'FUTSTK') = 'FUTSTK'
            as is_future,
        nullif({{ exdate.parse_lot('source.market_lot') }}, 0) as lot,
        nullif({{ exdate.parse_lot('source.adjusted_market_lot') }}, 0) as published_lot,
        nullif({{ exdate.parse_price('source.settlement_price') }}, 0) as price
    from source
    left join dates as days on source.position_date = days.spelling
    left join dates as expiries on source.expiry_date = expiries.spelling
)

select
    source_file,
    source_line,
    quoted_on as position_date,
    upper(symbol) as symbol,
    expires_on as expiry_date,
    has_no_date as is_undated,
    lot as market_lot,
    published_lot as adjusted_market_lot,
    cast(case when is_future then price end as decimal(18, 2)) as settlement_price,
    concat_ws(
        '',
        case when symbol is null then {{ exdate.fault('missing_field', 'symbol') }} end,
        case
            when quoted_on is null and not has_no_date
                then {{ exdate.fault('bad_date', 'position_date') }}
        end,
        case when expires_on is null then {{ exdate.fault('bad_date', 'expiry_date') }} end,
        case
            when market_lot is not null and lot is null
                then {{ exdate.number_fault('bad_lot', 'market_lot') }}
        end,
        case
            when adjusted_market_lot is not null and published_lot is null
                then {{ exdate.number_fault('bad_lot', 'adjusted_market_lot') }}
        end,
        case
            when is_future and settlement_price is not null and price is null
                then {{ exdate.number_fault('bad_price', 'settlement_price') }}
        end
    ) as faults
from typed
