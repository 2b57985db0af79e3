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
from {{ ref('exdate', 'int_actions') }} as actions
inner join {{ ref('exdate', 'int_contracts') }} as contracts
    on actions.symbol = contracts.symbol and actions.last_cum_date = contracts.session_date
where
    actions.price_date = actions.last_cum_date
    and not actions.is_none and not actions.has_closure and not actions.has_witness
    and not contracts.is_consecutive and contracts.origin in ('bhavcopy', 'master')
    and contracts.last_day > actions.last_cum_date and {{ exdate.evidence_is_kept() }}
