with actions as (
    select * from {{ ref('exdate', 'int_action_results') }}
    where is_touching
),

held as (
    select
        held.*,
        actions.takes_factor,
        case when actions.has_closure or actions.has_rights then actions.cum_close end as cum_close
    from {{ ref('exdate', 'int_held_contracts') }} as held
    inner join actions on held.offer_id = actions.offer_id
    where held.fate in ('carried', 'ends')
),

quotes as (
    select
        quotes.*,
        held.ex_date,
        held.takes_factor,
        {{ exdate.as_written('quotes.figure') }} as value,
        row_number() over same_field as opinion,
        first_value(
            quotes.source_file || ' line ' || quotes.source_line
            || ' has ' || {{ exdate.as_written('quotes.figure') }} || '.'
        ) over same_field as first_opinion
    from {{ ref('exdate', 'int_quotes') }} as quotes
    inner join held
        on
            quotes.position_date = held.position_date
            and quotes.symbol = held.symbol
            and quotes.expiry_date = held.expiry_date
    where held.is_first_in_expiry
    window same_field as (
        partition by held.offer_id, quotes.expiry_date, quotes.field
        order by quotes.source_file, quotes.source_line
    )
),

futures as (
    select
        held.*,
        expiries.settlement_price
    from held
    inner join {{ ref('exdate', 'int_expiries_to_adjust') }} as expiries
        on held.offer_id = expiries.offer_id and held.expiry_date = expiries.expiry_date
    where held.instrument = 'FUTSTK'
),

closes as (
    select
        actions.*,
        days.cash_close,
        days.other_cash_close,
        days.cash_file || ' has the close ' || days.cash_close || '.' as cash_says
    from actions
    inner join {{ ref('exdate', 'int_symbol_days') }} as days
        on actions.symbol = days.symbol and actions.last_cum_date = days.session_date
    where actions.has_closure or actions.has_rights
)

select
    {{ exdate.problem(
        'sources_disagree', field_from='field', value='value', detail='first_opinion'
    ) }}
from quotes
where opinion > 1
union all
select {{ exdate.problem('undated_lot', 'market_lot', 'value') }} from quotes
where is_undated and takes_factor
union all
select
    {{ exdate.problem(
        'unlikely_close', 'cum_close', detail="'The future settled at ' || settlement_price || '.'"
    ) }}
from futures
where 5 * abs(settlement_price - cum_close) > settlement_price
union all
select {{ exdate.problem('sources_disagree', 'cum_close', 'other_cash_close', 'cash_says') }}
from closes
where stated_close is null and other_cash_close is not null
union all
select {{ exdate.problem('lower_source_differs', 'cum_close', detail='cash_says') }} from closes
where stated_close != cash_close
