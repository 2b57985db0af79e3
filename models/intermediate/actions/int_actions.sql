with tonight as (
    select max(latest_date) as latest_date from {{ ref('exdate', 'int_nights') }}
),

dated as (
    select
        terms.*,
        tonight.latest_date,
        coalesce(terms.stated_cum_date, calendar.previous_session) as last_cum_date,
        case when terms.stated_cum_date is null then 'calendar' else 'published' end
            as last_cum_date_source
    from {{ ref('exdate', 'int_action_terms') }} as terms
    cross join tonight
    left join {{ ref('exdate', 'int_calendar') }} as calendar on terms.ex_date = calendar.day
),

-- An action takes the positions of its last cum date. A preview lends it today's.
placed as (
    select
        dated.*,
        case
            when nights.position_date is not null then nights.position_date
            when
                dated.last_cum_date
                between dated.latest_date and dated.latest_date + this_run.preview_days
                then dated.latest_date
        end as position_date
    from dated
    cross join {{ ref('exdate', 'stg_run') }} as this_run
    left join {{ ref('exdate', 'int_nights') }} as nights
        on dated.last_cum_date = nights.position_date
),

answers as (
    select * from {{ ref('exdate', 'int_claims') }}
    where source = 'contracts'
)

select
    placed.*,
    prices.futures_price,
    case
        when placed.stated_close is not null then placed.stated_close
        when not placed.has_rights and not placed.has_closure then null
        when placed.position_date = placed.last_cum_date then prices.cash_close
        when placed.position_date is not null then coalesce(prices.cash_close, prices.futures_price)
    end as cum_close,
    answers.action = 'strikes moved' as strikes_moved,
    answers.source_file as answer_file,
    -- NSE's list also has mergers and demergers that leave the contracts alone.
    placed.has_closure and (
        placed.source != 'list'
        or (placed.position_date = placed.last_cum_date and prices.ended_in_file is not null)
    ) is true as is_sure_closure
from placed
left join answers on placed.symbol = answers.symbol and placed.ex_date = answers.ex_date
left join {{ ref('exdate', 'int_symbol_prices') }} as prices
    on
        placed.symbol = prices.symbol
        and coalesce(placed.position_date, placed.latest_date) = prices.position_date
