with source as (
    {{ exdate.input_with_dates('contracts', 'position_date expiry_date actual_expiry_date') }}
),

typed as (
    select
        *,
        coalesce({{ exdate.instrument_type('instrument') }}, 'FUTSTK') as instrument_type,
        {{ exdate.parse_price('strike_price') }} as strike,
        nullif({{ exdate.parse_lot('market_lot') }}, 0) as lot,
        nullif({{ exdate.parse_lot('adjusted_market_lot') }}, 0) as published_lot,
        nullif({{ exdate.parse_price('settlement_price') }}, 0) as price
    from source
)

select
    source_file,
    source_line,
    typed_position_date as position_date,
    upper(symbol) as symbol,
    instrument_id,
    upper(trading_symbol) as trading_symbol,
    instrument_type as instrument,
    typed_expiry_date as expiry_date,
    typed_actual_expiry_date as actual_expiry_date,
    {{ exdate.contract_strike('instrument_type', 'strike_price', 'strike') }} as strike_price,
    {{ exdate.contract_option_type('instrument_type', 'option_type') }} as option_type,
    lot as market_lot,
    published_lot as adjusted_market_lot,
    -- A bhavcopy lists options too. They give the lot, but not the future's price.
    cast(case when instrument_type = 'FUTSTK' then price end as decimal(18, 2)) as settlement_price,
    cast(price as decimal(18, 2)) as listed_price,
    {{ exdate.parse_quantity('open_interest') }} as open_interest,
    {{ exdate.parse_quantity('traded_contracts') }} as traded_contracts,
    -- These serve only to work out a lot that is not stated.
    {% for figure in ['low_price', 'high_price', 'turnover_lakhs'] %}
        cast(case
            when instrument_type = 'FUTSTK' and lot is null
                then {{ exdate.parse_number(figure, 2, extra_places='[0-9]') }}
        end as decimal(18, 2)) as {{ figure }},
    {% endfor %}
    options_left_out is not null as are_options_left_out,
    is_undated is not null as is_undated,
    -- Only a bhavcopy names single contracts. Other files give figures for an expiry.
    instrument_id is not null or option_type is not null as is_listing,
    {{ exdate.other_market('FO') }} as other_market,
    decimal_mark,
    case when typed_position_date is null then position_date end as unread_position_date,
    case when typed_expiry_date is null then expiry_date end as unread_expiry_date,
    case when typed_actual_expiry_date is null then nullif(actual_expiry_date, '-') end
        as unread_actual_expiry_date,
    case when strike is null then strike_price end as unread_strike_price,
    case when lot is null then market_lot end as unread_market_lot,
    case when published_lot is null then adjusted_market_lot end as unread_adjusted_market_lot,
    case when instrument_type = 'FUTSTK' and price is null then settlement_price end
        as unread_settlement_price
from typed
