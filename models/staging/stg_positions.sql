with source as (
    {{ exdate.input_table('positions') }}
),

dates as (
    {{ exdate.date_spellings('positions', ['position_date', 'expiry_date']) }}
),

typed as (
    select
        source.*,
        expiries.calendar_date as expires_on,
        -- Beside an expiry of 02/28/2019, 02/01/2019 is not the second of January.
        case
            when expiries.is_month_first and days.could_be_month_first then null
            else days.calendar_date
        end as held_on,
        {{ exdate.instrument_type('source.instrument') }} as instrument_type,
        {{ exdate.parse_price('source.strike_price') }} as strike,
        {{ exdate.parse_quantity('source.long_quantity') }} as long_shares,
        {{ exdate.parse_quantity('source.short_quantity') }} as short_shares,
        {{ exdate.parse_lot('source.market_lot') }} as lot,
        {{ exdate.parse_price('source.settlement_price') }} as stated_price,
        {{ exdate.parse_value('source.long_value') }} as long_rupees,
        {{ exdate.parse_value('source.short_value') }} as short_rupees
    from source
    left join dates as days on source.position_date = days.spelling
    left join dates as expiries on source.expiry_date = expiries.spelling
),

priced as (
    select
        *,
        instrument_type = 'FUTSTK' as is_future,
        -- An option's settlement price is not the future's. An EXISTING file has only values.
        case
            when instrument_type != 'FUTSTK' then null
            when ca_level is null then stated_price
            when long_rupees + short_rupees < (long_shares + short_shares) * 10000000.0
                then {{ exdate.round_to_tick(
                    'long_rupees + short_rupees', '1', 'long_shares + short_shares', '0.01'
                ) }}
        end as price
    from typed
)

select
    source_file,
    source_line,
    held_on as position_date,
    upper(clearing_member) as clearing_member,
    coalesce(member_type, 'M') as member_type,
    upper(trading_member) as trading_member,
    coalesce(account_type, 'C') as account_type,
    client_code,
    coalesce(settlement_type, case when is_future then 'G' else 'S' end) as settlement_type,
    instrument_type as instrument,
    upper(symbol) as symbol,
    expires_on as expiry_date,
    cast(case when is_future then 0 else nullif(strike, 0) end as decimal(18, 2)) as strike_price,
    case when is_future then 'FF' else upper(option_type) end as option_type,
    long_shares as long_quantity,
    short_shares as short_quantity,
    nullif(lot, 0) as market_lot,
    cast(nullif(price, 0) as decimal(18, 2)) as settlement_price,
    concat_ws(
        '',
        case when held_on is null then {{ exdate.fault('bad_date', 'position_date') }} end,
        case when expires_on is null then {{ exdate.fault('bad_date', 'expiry_date') }} end,
        {% for code in ['symbol', 'clearing_member', 'trading_member'] %}
            case
                when not {{ exdate.is_safe_in_file_name(code) }}
                    then {{ exdate.fault('unsafe_file_name', code) }}
            end,
        {% endfor %}
        {% for code in ['client_code', 'member_type', 'account_type', 'settlement_type'] %}
            case
                when {{ exdate.is_unsafe_in_cell(code) }}
                    then {{ exdate.fault('unsafe_code', code) }}
            end,
        {% endfor %}
        case when client_code is null then {{ exdate.fault('missing_field', 'client_code') }} end,
        case
            when coalesce(instrument_type, '') not in ('FUTSTK', 'OPTSTK')
                then {{ exdate.fault('bad_instrument', 'instrument') }}
            when is_future and upper(option_type) not in ('FF', 'XX', '-')
                then {{ exdate.fault('bad_option_type', 'option_type') }}
            when not is_future and coalesce(upper(option_type), '') not in ('CE', 'PE', 'CA', 'PA')
                then {{ exdate.fault('bad_option_type', 'option_type') }}
        end,
        case
            when is_future and strike_price != '-' and strike is distinct from 0
                then {{ exdate.fault('future_with_strike', 'strike_price') }}
            when instrument_type = 'OPTSTK' and coalesce(strike, 0) = 0
                then {{ exdate.number_fault('bad_price', 'strike_price') }}
        end,
        case
            when long_shares is null then {{ exdate.number_fault('bad_quantity', 'long_quantity') }}
        end,
        case
            when short_shares is null
                then {{ exdate.number_fault('bad_quantity', 'short_quantity') }}
        end,
        case
            when market_lot is not null and coalesce(lot, 0) = 0
                then {{ exdate.number_fault('bad_lot', 'market_lot') }}
        end,
        case
            when is_future and settlement_price is not null and coalesce(price, 0) = 0
                then {{ exdate.number_fault('bad_price', 'settlement_price') }}
        end,
        case
            when ca_level is null then null
            when ca_level = '0' then {{ exdate.fault('already_adjusted', 'ca_level') }}
            when not is_future then null
            when long_rupees is distinct from {{ exdate.value_of('long_shares', 'price') }}
                then {{ exdate.number_fault('bad_value', 'long_value') }}
            when short_rupees is distinct from {{ exdate.value_of('short_shares', 'price') }}
                then {{ exdate.number_fault('bad_value', 'short_value') }}
        end
    ) as faults
from priced
