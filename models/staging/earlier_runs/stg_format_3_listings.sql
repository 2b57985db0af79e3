{{ config(materialized='ephemeral') }}

{% set contract = 'symbol instrument expiry_date option_type instrument_id' %}
{% set as_listed = contract ~ ' strike_price trading_symbol market_lot' %}

-- Format 3 kept results and no evidence. These are the listings that give those results again.
with changes as (
    {{ exdate.earlier_rows(
        'contract_changes',
        as_listed ~ ' last_cum_date ex_date adjusted_strike_price adjusted_trading_symbol
        adjusted_market_lot outcome is_confirmed'
    ) }}
),

unconfirmed as (
    {{ exdate.earlier_rows(
        'unconfirmed_contracts', as_listed ~ ' last_cum_date actual_expiry_date settlement_price'
    ) }}
)

select
    {{ exdate.listing(
        as_listed, source_file="'marts.contract_changes'", source_line='1', origin="'record'",
        session_date='last_cum_date',
        actual_expiry_date="case when outcome = 'closed' and is_confirmed then last_cum_date else expiry_date end"
    ) }}
from changes
union all
select
    {{ exdate.listing(
        contract, source_file="'marts.contract_changes'", source_line='2', origin="'record'",
        session_date='ex_date', strike_price='adjusted_strike_price',
        trading_symbol='adjusted_trading_symbol', market_lot='adjusted_market_lot'
    ) }}
from changes
where is_confirmed and outcome = 'adjusted'
union all
select
    {{ exdate.listing(
        as_listed ~ ' actual_expiry_date settlement_price', source_line='0',
        source_file="'marts.unconfirmed_contracts'", origin="'master'", session_date='last_cum_date'
    ) }}
from unconfirmed
