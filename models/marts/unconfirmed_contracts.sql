{% set columns = 'symbol, ex_date, last_cum_date, terms, source, factor, factor_use, dividend,
    instrument_id, trading_symbol, instrument, expiry_date, actual_expiry_date, strike_price,
    option_type, market_lot, settlement_price' %}

with actions as (
    select * from {{ ref('exdate', 'int_actions') }}
    where price_date = last_cum_date
),

tonight as (
    select
        actions.symbol,
        actions.ex_date,
        actions.last_cum_date,
        actions.terms,
        actions.source,
        actions.factor,
        actions.factor_use,
        actions.dividend,
        contracts.instrument_id,
        contracts.trading_symbol,
        contracts.instrument,
        contracts.expiry_date,
        contracts.actual_expiry_date,
        contracts.strike_price,
        contracts.option_type,
        contracts.market_lot,
        actions.futures_price as settlement_price
    from actions
    inner join {{ ref('exdate', 'int_contracts') }} as contracts
        on actions.symbol = contracts.symbol and actions.last_cum_date = contracts.session_date
    where
        not actions.is_none and not actions.has_closure and not actions.has_witness
        and contracts.origin in ('bhavcopy', 'master')
        and contracts.last_day > actions.last_cum_date
),

-- What earlier runs left stays until an input has those contracts again, or their witness.
answered as (
    select
        symbol,
        ex_date
    from tonight
    union distinct
    select
        symbol,
        ex_date
    from actions
    where has_witness or (is_none and source = 'typed')
)

select {{ columns }} from tonight
where {{ exdate.gate_is_open() }}

union all

select {{ columns }} from {{ ref('exdate', 'stg_unconfirmed_contracts') }} as earlier
where
    {{ exdate.gate_is_open() }}
    and not exists (
        select 1 from answered
        where answered.symbol = earlier.symbol and answered.ex_date = earlier.ex_date
    )
