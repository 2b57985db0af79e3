{% set latest = 'latest_symbol, latest_expiry_date, latest_strike_price, latest_trading_symbol' %}
{% set contract = 'symbol, instrument, expiry_date, option_type, strike_price, instrument_id' %}

-- A revision of the lot parts a spell in two, whose contracts have different numbers of shares.
with spells as (
    select * from {{ ref('exdate', 'int_spells') }}
),

parts as (
    select
        step_id,
        valid_to as last_day,
        market_lot as lot
    from spells
    union all
    select
        spells.step_id,
        revisions.session_date as last_day,
        revisions.market_lot as lot
    from spells
    inner join {{ ref('exdate', 'int_lot_changes') }} as revisions
        on
            spells.symbol = revisions.symbol and spells.expiry_date = revisions.expiry_date
            and spells.session_date > revisions.session_date
            and coalesce(spells.valid_from <= revisions.session_date, true)
),

parted as (
    select
        spells.*,
        parts.lot,
        parts.last_day,
        lag(calendar.next_session) over (partition by parts.step_id order by parts.last_day)
            as revised_on
    from spells
    inner join parts on spells.step_id = parts.step_id
    inner join {{ ref('exdate', 'int_calendar') }} as calendar on parts.last_day = calendar.day
)

select
    {{ contract }},
    {{ latest }},
    is_closed,
    contract_key,
    price_multiplier,
    lot as market_lot,
    coalesce(revised_on, valid_from) as valid_from,
    last_day as valid_to,
    cast({{ exdate.nearest('lot * latest_market_lot', 'market_lot') }} as bigint)
        as latest_market_lot
from parted
where {{ exdate.evidence_is_kept() }}
