{{ config(materialized='ephemeral') }}

{% set contract = 'source_file source_line symbol instrument_id trading_symbol instrument
    expiry_date strike_price option_type market_lot' %}

-- Every list of contracts: this input's bhavcopies and masters, and what earlier runs kept.
select
    {{ exdate.listing(
        contract ~ ' actual_expiry_date open_interest traded_contracts low_price high_price
        turnover_lakhs are_options_left_out',
        origin="'bhavcopy'", session_date='position_date', settlement_price='listed_price'
    ) }},
    true as is_given,
    false as shows_change,
    false as is_stored
from {{ ref('exdate', 'stg_contracts') }}
where is_listing and other_market is null and instrument in ('FUTSTK', 'OPTSTK')

union all

select
    {{ exdate.listing(contract ~ ' session_date', origin="'master'") }},
    true as is_given,
    false as shows_change,
    false as is_stored
from {{ ref('exdate', 'stg_contract_master') }} as master
inner join {{ ref('exdate', 'int_calendar') }} as calendar on master.session_date = calendar.day
-- One saved before the evening of the previous session cannot show that night's changes.
where coalesce(master.evening_date >= calendar.previous_session, true)

union all

select
    {{ exdate.listing_columns() | join(', ') }},
    false as is_given,
    shows_change,
    is_stored
from {{ ref('exdate', 'stg_kept_listings') }} as kept
where
    origin != 'positions' or not exists (
        select 1 from {{ ref('exdate', 'int_position_dates') }} as nights
        where nights.position_date = kept.session_date
    )
