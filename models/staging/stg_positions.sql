with source as (
    {{ exdate.input_with_dates('positions', 'position_date expiry_date actual_expiry_date') }}
),

dealt as (
    {{ exdate.dealt_shares() }}
),

typed as (
    select
        source.*,
        {{ exdate.instrument_of_position('source') }} as instrument_type,
        {{ exdate.contract_name('source') }} as contract_name,
        case
            when source.net_quantity is null then cast(sign(dealt.shares) as int)
            else {{ exdate.sign_of('source.net_quantity', 'source.side') }}
        end as net_sign,
        case
            when source.net_quantity is not null
                then {{ exdate.parse_quantity(exdate.unsigned('source.net_quantity')) }}
            else abs(dealt.shares)
        end as net_shares,
        coalesce(source.net_quantity, dealt.written) as written_net,
        coalesce(source.net_quantity, dealt.written) is not null
        and source.long_quantity is null and source.short_quantity is null as is_net,
        {{ exdate.parse_price('source.strike_price') }} as stated_strike,
        {{ exdate.parse_quantity('source.long_quantity') }} as long_shares,
        {{ exdate.parse_quantity('source.short_quantity') }} as short_shares,
        nullif({{ exdate.parse_lot('source.market_lot') }}, 0) as lot,
        {{ exdate.parse_price('source.settlement_price') }} as stated_price,
        {{ exdate.parse_number('source.average_price', 4, extra_places='[0-9]') }} as cost,
        {{ exdate.parse_value('source.long_value') }} as long_rupees,
        {{ exdate.parse_value('source.short_value') }} as short_rupees
    from source
    left join dealt
        on
            coalesce(source.bought_quantity, '') = dealt.bought
            and coalesce(source.sold_quantity, '') = dealt.sold
            and source.decimal_mark = dealt.mark
),

priced as (
    select
        *,
        instrument_type = 'FUTSTK' as is_future,
        case when net_shares = 0 then 0 else net_sign * net_shares end as signed_shares,
        {{ exdate.contract_strike('instrument_type', 'strike_price', 'stated_strike') }} as strike,
        -- An option's settlement price is not the future's. An EXISTING file has only values.
        nullif(case
            when instrument_type != 'FUTSTK' then null
            when ca_level is null then stated_price
            when long_rupees + short_rupees < (long_shares + short_shares) * 10000000.0
                then {{ exdate.from_millionths(exdate.nearest(
                    exdate.millionths('long_rupees + short_rupees'),
                    '(long_shares + short_shares)', step='10000'
                ), 2) }}
        end, 0) as price
    from typed
)

select
    source_file,
    source_line,
    typed_position_date as position_date,
    upper(clearing_member) as clearing_member,
    coalesce(member_type, 'M') as member_type,
    upper(trading_member) as trading_member,
    coalesce(account_type, 'C') as account_type,
    client_code,
    coalesce(settlement_type, case when is_future then 'G' else 'S' end) as settlement_type,
    instrument_type as instrument,
    case when contract_name is null then upper(symbol) end as symbol,
    contract_name as trading_symbol,
    typed_expiry_date as expiry_date,
    typed_actual_expiry_date as actual_expiry_date,
    strike as strike_price,
    {{ exdate.contract_option_type('instrument_type', 'option_type') }} as option_type,
    case when not is_net then long_shares when signed_shares < 0 then 0 else signed_shares end
        as long_quantity,
    case when not is_net then short_shares when signed_shares > 0 then 0 else -signed_shares end
        as short_quantity,
    coalesce(long_shares = 0 and short_shares = 0 or is_net and net_shares = 0, false) as is_nil,
    is_net,
    side,
    product,
    lot as market_lot,
    cast(price as decimal(18, 2)) as settlement_price,
    -- Brokers write 0 where they do not know the cost.
    cast(nullif(cost, 0) as decimal(18, 4)) as average_price,
    other_text,
    ca_level,
    decimal_mark,
    -- A cell is kept as written only where it could not be read.
    case when typed_position_date is null then position_date end as unread_position_date,
    case when typed_expiry_date is null then expiry_date end as unread_expiry_date,
    case when typed_actual_expiry_date is null then nullif(actual_expiry_date, '-') end
        as unread_actual_expiry_date,
    case when strike is null then strike_price end as unread_strike_price,
    case
        when net_shares is null or signed_shares != long_shares - short_shares then written_net
    end as unread_net_quantity,
    case when long_shares is null then long_quantity end as unread_long_quantity,
    case when short_shares is null then short_quantity end as unread_short_quantity,
    case when lot is null then market_lot end as unread_market_lot,
    case when is_future and price is null then settlement_price end as unread_settlement_price,
    case when cost is null then average_price end as unread_average_price,
{% for side in ['long', 'short'] %}
    case
        when ca_level is null or ca_level = '0' or not is_future then null
        when {{ side }}_rupees = {{ exdate.value_of(side ~ '_shares', 'price') }} then null
        when {{ side }}_rupees is not null or price is not null
            then coalesce({{ side }}_value, '')
    end as unread_{{ side }}_value{{ ',' if not loop.last }}
{% endfor %}
from priced
