with held as (
    select
        held.*,
        actions.takes_factor,
        'The expiry is ' || held.expiry_date || ', and the day is ' || held.position_date || '.'
            as wanted,
        case when actions.is_closure or actions.issue_price is not null then actions.cum_close end
            as cum_close,
        row_number() over (
            partition by held.position_date, held.symbol, held.expiry_date
            order by held.source_file, held.source_line
        ) as row_in_expiry
    from {{ ref('exdate', 'int_held_contracts') }} as held
    inner join {{ ref('exdate', 'int_actions') }} as actions
        on held.symbol = actions.symbol and held.ex_date = actions.ex_date
    where held.expiry_date is not null
),

quotes as (
    select
        quotes.*,
        held.takes_factor,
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
            and held.row_in_expiry = 1
    window same_field as (
        partition by quotes.position_date, quotes.symbol, quotes.expiry_date, quotes.field
        order by quotes.source_file, quotes.source_line
    )
),

adjusted as (
    select
        *,
        row_number() over (
            partition by position_date, symbol, expiry_date order by source_file, source_line
        ) as row_in_expiry,
        row_number() over (
            partition by position_date, symbol, strike_price order by source_file, source_line
        ) as row_in_strike,
        min(strike_price) over (
            partition by position_date, symbol, expiry_date, option_type, adjusted_strike_price
        ) as lowest_strike_alike
    from {{ ref('exdate', 'int_adjusted_contracts') }}
),

found as (
    select
        source_file,
        source_line,
        symbol,
        position_date,
        concat_ws(
            '',
            -- A dividend or a closure leaves quantities alone, and can do without the lot.
            case
                when
                    row_in_expiry = 1 and market_lot is null
                    and (takes_factor or published_lot is not null)
                    then {{ exdate.fault('missing_lot', 'market_lot', detail='wanted') }}
            end,
            case
                when instrument = 'FUTSTK' and settlement_price is null
                    then {{ exdate.fault('missing_price', 'settlement_price', detail='wanted') }}
                when 5 * abs(settlement_price - cum_close) > settlement_price
                    then {{ exdate.fault(
                        'unlikely_close', 'cum_close',
                        detail="'The future settled at ' || settlement_price || '.'"
                    ) }}
            end
        ) as faults
    from held

    union all

    select
        source_file,
        source_line,
        symbol,
        position_date,
        concat_ws(
            '',
            {% for field in ['market_lot', 'settlement_price', 'adjusted_market_lot'] %}
                case
                    when opinion > 1 and field = '{{ field }}'
                        then {{ exdate.fault(
                            'sources_disagree', field, exdate.as_written('figure'), 'first_opinion'
                        ) }}
                end,
            {% endfor %}
            case
                when is_undated and takes_factor
                    then
                        {{ exdate.fault('undated_lot', 'market_lot', exdate.as_written('figure')) }}
            end
        ) as faults
    from quotes

    union all

    select
        source_file,
        source_line,
        symbol,
        position_date,
        concat_ws(
            '',
            case
                when adjusted_futures_price <= 0
                    then {{ exdate.fault('adjusted_to_zero', 'settlement_price') }}
                when instrument != 'OPTSTK' then null
                when row_in_strike = 1 and adjusted_strike_price <= 0
                    then {{ exdate.fault('adjusted_to_zero', 'strike_price') }}
                when row_in_strike = 1 and adjusted_strike_price != computed_strike_price
                    then {{ exdate.fault(
                        'published_differs', 'adjusted_strike_price',
                        detail="'Strike ' || strike_price || ' computes to ' "
                        ~ "|| computed_strike_price || '.'"
                    ) }}
            end,
            case
                when strike_price > lowest_strike_alike and adjusted_strike_price > 0
                    then {{ exdate.fault(
                        'strikes_collide', 'strike_price',
                        detail="'It and ' || lowest_strike_alike || ' become ' "
                        ~ "|| adjusted_strike_price || '.'"
                    ) }}
            end,
            case
                when row_in_expiry > 1 then null
                when adjusted_market_lot = 0
                    then {{ exdate.fault('adjusted_to_zero', 'market_lot') }}
                when adjusted_market_lot != computed_market_lot
                    then {{ exdate.fault(
                        'published_differs', 'adjusted_market_lot',
                        detail="'Lot ' || market_lot || ' computes to ' "
                        ~ "|| computed_market_lot || '.'"
                    ) }}
            end
        ) as faults
    from adjusted
)

select
    *,
    true as can_stop_run
from found
where faults != ''
