with calendar as (
    select * from {{ ref('exdate', 'int_calendar') }}
),

days_of_positions as (
    select
        max(case when calendar.is_session or calendar.is_provisional then calendar.day end)
            as latest_day,
        -- A whole night's positions outweigh a provisional holiday, but no certain one.
        case when count(distinct calendar.day) = 1 then max(calendar.day) end as only_day,
        bool_and(calendar.is_provisional) as is_provisional
    from {{ ref('exdate', 'int_contracts_from_positions') }} as contracts
    inner join calendar on contracts.session_date = calendar.day
),

figures as (
    select distinct source_file from {{ ref('exdate', 'stg_circular_figures') }}
),

dated as (
    select
        terms.*,
        days.latest_day,
        this_run.preview_days,
        case
            when terms.stated_cum_date is not null then terms.stated_cum_date
            when
                days.is_provisional and days.only_day > calendar.previous_session
                and days.only_day < terms.ex_date then days.only_day
            else calendar.previous_session
        end as last_cum_date,
        -- The strikes and lots of a final circular go with any offer that has the same terms.
        min_by(terms.source_file, case
            when
                terms.has_final_figures and not terms.is_unclear and figures.source_file is not null
                then terms.recency
        end) over (partition by terms.symbol, terms.ex_date, terms.terms) as circular_with_figures
    from {{ ref('exdate', 'int_action_terms') }} as terms
    cross join days_of_positions as days
    cross join {{ ref('exdate', 'stg_run') }} as this_run
    left join calendar on terms.ex_date = calendar.day
    left join figures
        on terms.source = 'circular' and terms.source_file = figures.source_file
),

-- An action takes the contracts of its last cum date. A preview lends it today's.
placed as (
    select
        *,
        case
            when last_cum_date between latest_day and latest_day + preview_days then latest_day
            else last_cum_date
        end as contracts_date
    from dated
),

-- On a day that no file covers, the nearest day's price stands in.
priced as (
    select
        placed.*,
        days.session_date as price_date,
        days.futures_price,
        days.cash_close,
        days.source_file as contracts_file,
        days.ends_early_on = placed.last_cum_date as has_ended,
        days.session_date = placed.last_cum_date and days.has_witness as has_witness,
        row_number() over (
            partition by placed.symbol, placed.ex_date, placed.voice
            order by
                days.session_date > placed.contracts_date,
                abs({{ exdate.days_between('days.session_date', 'placed.contracts_date') }})
        ) as nearness
    from placed
    left join {{ ref('exdate', 'int_symbol_days') }} as days on placed.symbol = days.symbol
),

-- The contracts can choose between readings of one source: a dividend that comes off or does not,
-- and the terms with or without the factor and strikes that a circular printed beside them.
readings as (
    select
        priced.*,
        dividends.comes_off as dividend_comes_off,
        printed.are_left_out as is_bare
    from priced
    cross join (values (cast(null as boolean)), (true), (false)) as dividends (comes_off)
    cross join (values (false), (true)) as printed (are_left_out)
    where
        priced.nearness = 1
        and (not printed.are_left_out or (priced.has_witness and priced.source != 'list'))
        and (dividends.comes_off is null or (
            priced.dividend is not null and priced.is_extraordinary is null
            and priced.reference_close is null and (priced.has_witness or (
                dividends.comes_off and priced.preview_days is not null
                and priced.price_date = priced.contracts_date
            ))
        ))
)

select
    *,
    cast(row_number() over (order by symbol, ex_date, voice, dividend_comes_off, is_bare) as int)
        as offer_id,
    case when source != 'circular' or not is_bare then stated_factor end as published_factor,
    case when source != 'list' and not is_bare then circular_with_figures end as figures_file,
    case
        when stated_close is not null then stated_close
        when (not has_rights and not has_closure) or price_date != contracts_date then null
        when contracts_date = last_cum_date then cash_close
        else coalesce(cash_close, futures_price)
    end as cum_close,
    -- NSE's list also has mergers and demergers that leave the contracts alone.
    has_closure and (source != 'list' or has_ended is true) as is_sure_closure
from readings
