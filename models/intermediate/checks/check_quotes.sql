with expiries as (
    select
        expiries.*,
        actions.takes_factor,
        case when actions.has_closure or actions.has_rights then actions.cum_close end as cum_close
    from {{ ref('exdate', 'int_expiries_to_adjust') }} as expiries
    inner join {{ ref('exdate', 'int_action_results') }} as actions
        on expiries.symbol = actions.symbol and expiries.ex_date = actions.ex_date
    where actions.is_touching
),

quotes as (
    select
        quotes.*,
        expiries.ex_date,
        expiries.takes_factor,
        {{ exdate.as_written('quotes.figure') }} as value,
        row_number() over same_field as opinion,
        first_value(
            quotes.source_file || ' line ' || quotes.source_line
            || ' has ' || {{ exdate.as_written('quotes.figure') }} || '.'
        ) over same_field as first_opinion
    from {{ ref('exdate', 'int_quotes') }} as quotes
    inner join expiries
        on
            quotes.position_date = expiries.position_date
            and quotes.symbol = expiries.symbol
            and quotes.expiry_date = expiries.expiry_date
    window same_field as (
        partition by expiries.ex_date, quotes.symbol, quotes.expiry_date, quotes.field
        order by quotes.source_file, quotes.source_line
    )
),

closes as (
    select
        actions.*,
        prices.cash_close,
        prices.other_cash_close,
        prices.cash_file || ' has the close ' || prices.cash_close || '.' as cash_says
    from {{ ref('exdate', 'int_action_results') }} as actions
    inner join {{ ref('exdate', 'int_symbol_prices') }} as prices
        on actions.symbol = prices.symbol and actions.last_cum_date = prices.position_date
    where actions.is_touching and (actions.has_closure or actions.has_rights)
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
from expiries
where 5 * abs(settlement_price - cum_close) > settlement_price
union all
select {{ exdate.problem('sources_disagree', 'cum_close', 'other_cash_close', 'cash_says') }}
from closes
where stated_close is null and other_cash_close is not null
union all
select {{ exdate.problem('lower_source_differs', 'cum_close', detail='cash_says') }} from closes
where stated_close != cash_close
