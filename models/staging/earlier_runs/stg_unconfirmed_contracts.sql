-- A stored copy, because this build replaces the mart that it reads.
{{ config(materialized='table') }}

{{ exdate.earlier_rows(
    'unconfirmed_contracts',
    'symbol ex_date last_cum_date terms source factor factor_use dividend instrument_id
    trading_symbol instrument expiry_date actual_expiry_date strike_price option_type market_lot
    settlement_price'
) }}
