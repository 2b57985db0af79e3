select
    symbol,
    ex_date,
    last_cum_date,
    instrument,
    expiry_date,
    option_type,
    instrument_id,
    strike_price,
    adjusted_strike_price,
    market_lot,
    adjusted_market_lot,
    trading_symbol,
    adjusted_trading_symbol,
    outcome,
    is_confirmed
from {{ ref('exdate', 'int_contract_changes') }}
where {{ exdate.evidence_is_kept() }}
