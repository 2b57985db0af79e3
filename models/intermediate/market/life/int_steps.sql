-- Each night on which a contract's terms changed: by an adjustment, a closure, a rename or a moved
-- expiry. Where a question is open, its new terms are null.
with steps as (
    select
        contracts.session_date,
        contracts.symbol,
        contracts.instrument,
        contracts.expiry_date,
        contracts.option_type,
        contracts.strike_price,
        contracts.instrument_id,
        coalesce(changes.market_lot, lots.market_lot) as market_lot,
        changes.adjusted_market_lot,
        events.factor,
        events.factor_use,
        coalesce(changes.outcome = 'closed', false) as is_closed,
        case
            when successions.renamed_on is null then contracts.symbol else successions.new_symbol
        end
            as new_symbol,
        coalesce(contracts.next_expiry_date, contracts.expiry_date) as new_expiry_date,
        case
            when questions.symbol is not null then null
            when changes.symbol is not null then changes.adjusted_strike_price
            else contracts.strike_price
        end as new_strike_price,
        coalesce(changes.adjusted_trading_symbol, tomorrow.trading_symbol) as new_trading_symbol,
        coalesce(changes.ex_date, questions.starts_on, successions.renamed_on, contracts.next_day)
            as starts_on,
        questions.valid_to as unknown_to,
        changes.symbol is not null as is_adjusted
    from {{ ref('exdate', 'int_contracts') }} as contracts
    inner join {{ ref('exdate', 'int_successions') }} as successions
        on
            contracts.session_date = successions.session_date
            and contracts.symbol = successions.symbol
            and contracts.expiry_date = successions.expiry_date
    left join {{ ref('exdate', 'int_contract_changes') }} as changes
        on
            contracts.session_date = changes.last_cum_date and contracts.symbol = changes.symbol
            and contracts.expiry_date = changes.expiry_date
            and contracts.option_type = changes.option_type
            and contracts.strike_price = changes.strike_price
    left join {{ ref('exdate', 'int_events') }} as events
        on changes.symbol = events.symbol and changes.ex_date = events.ex_date
    left join {{ ref('exdate', 'int_questions') }} as questions
        on contracts.session_date = questions.session_date and contracts.symbol = questions.symbol
    left join {{ ref('exdate', 'int_lots') }} as lots
        on
            contracts.session_date = lots.session_date and contracts.symbol = lots.symbol
            and contracts.expiry_date = lots.expiry_date
    left join {{ ref('exdate', 'int_listings') }} as tomorrow
        on
            contracts.next_day = tomorrow.session_date and contracts.next_symbol = tomorrow.symbol
            and contracts.next_expiry_date = tomorrow.expiry_date
            and contracts.option_type = tomorrow.option_type
            and contracts.strike_price = tomorrow.strike_price and tomorrow.is_found_by_strike
    where
        contracts.is_listed and contracts.strike_price is not null
        and contracts.option_type is not null
        and (changes.symbol is not null or (contracts.last_day > contracts.session_date and (
            questions.symbol is not null or successions.renamed_on is not null
            or contracts.next_expiry_date != contracts.expiry_date
        )))
)

select
    row_number() over (
        order by
            steps.symbol,
            steps.session_date,
            steps.expiry_date,
            steps.option_type,
            steps.strike_price
    ) as step_id,
    steps.session_date,
    steps.symbol,
    steps.instrument,
    steps.expiry_date,
    steps.option_type,
    steps.strike_price,
    steps.instrument_id,
    steps.market_lot,
    steps.adjusted_market_lot,
    steps.factor,
    steps.factor_use,
    steps.is_closed,
    steps.new_symbol,
    steps.new_expiry_date,
    steps.new_strike_price,
    steps.new_trading_symbol,
    steps.starts_on,
    case
        when steps.is_adjusted then steps.session_date
        else coalesce(steps.unknown_to, greatest(calendar.previous_session, steps.session_date))
    end as valid_to
from steps
inner join {{ ref('exdate', 'int_calendar') }} as calendar on steps.starts_on = calendar.day
