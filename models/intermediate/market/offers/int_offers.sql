-- Each voice's terms, placed on their last cum date and given that day's prices. The contracts can
-- choose between readings of one voice: a dividend that comes off or does not, and the terms with
-- or without the factor and strikes that a circular printed beside them.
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
    select distinct
        symbol,
        ex_date,
        voice
    from {{ ref('exdate', 'int_known_claims') }}
    where action = 'figure'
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
        case
            when terms.has_final_figures and not terms.is_unclear and figures.voice is not null
                then terms.recency
        end as recency_of_figures
    from {{ ref('exdate', 'int_action_terms') }} as terms
    cross join days_of_positions as days
    cross join {{ ref('exdate', 'stg_run') }} as this_run
    left join calendar on terms.ex_date = calendar.day
    left join figures
        on
            terms.symbol = figures.symbol and terms.ex_date = figures.ex_date
            and terms.voice = figures.voice
),

placed as (
    select
        *,
        -- An action takes the contracts of its last cum date. A preview lends it today's.
        case
            when
                last_cum_date between latest_day and latest_day + preview_days and not is_remembered
                then latest_day
            else last_cum_date
        end as contracts_date,
        -- The strikes and lots of a final circular go with a typed row that has the same terms.
    {% for column in ['voice', 'source_file'] %}
        case
            when source != 'list' or recency_of_figures is not null
                then
                    min_by(
                        {{ column }},
                        case
                            when not needs_contracts or not is_remembered then recency_of_figures
                        end
                    )
                        over (partition by symbol, ex_date, terms)
        end as printed_{{ column }}{{ ',' if not loop.last }}
    {% endfor %}
    from dated
),

-- On a day that no file covers, the latest price before it stands in, or else the first after it.
nearest as (
    select
        placed.symbol,
        placed.contracts_date,
        coalesce(
            max(days.session_date) filter (where days.session_date <= placed.contracts_date),
            min(days.session_date)
        ) as session_date
    from placed
    inner join {{ ref('exdate', 'int_symbol_days') }} as days on placed.symbol = days.symbol
    group by placed.symbol, placed.contracts_date
),

priced as (
    select
        placed.*,
        days.session_date as price_date,
        days.futures_price,
        days.cash_close,
        coalesce(days.session_date = placed.last_cum_date and days.has_witness, false)
            as has_witness,
        coalesce(days.ends_early_on = placed.last_cum_date or (
            placed.has_closure and days.session_date = placed.last_cum_date
            and days.do_futures_settle_alike and days.vanished > 0 and days.next_day is null
        ), false) as has_ended,
        coalesce(case when days.has_witness then days.next_source_file end, days.source_file)
            as witness_file
    from placed
    left join nearest
        on
            placed.symbol = nearest.symbol
            and placed.contracts_date is not distinct from nearest.contracts_date
    left join {{ ref('exdate', 'int_symbol_days') }} as days
        on nearest.symbol = days.symbol and nearest.session_date = days.session_date
),

readings as (
    select
        priced.*,
        dividends.comes_off as dividend_comes_off,
        printed.are_left_out as is_bare
    from priced
    cross join (values (cast(null as boolean)), (true), (false)) as dividends (comes_off)
    cross join (values (false), (true)) as printed (are_left_out)
    where
        (
            not printed.are_left_out
            or (priced.has_witness and priced.source in ('typed', 'circular'))
        )
        and (dividends.comes_off is null or (
            priced.dividend is not null and priced.is_extraordinary is null
            and priced.reference_close is null and (priced.has_witness or (
                dividends.comes_off and priced.preview_days is not null
                and priced.price_date = priced.contracts_date
            ))
        ))
)

select
    cast(row_number() over (order by symbol, ex_date, voice, dividend_comes_off, is_bare) as int)
        as offer_id,
    symbol,
    ex_date,
    last_cum_date,
    stated_cum_date,
    contracts_date,
    -- Whose word it is
    voice,
    source,
    source_file,
    source_line,
    source_page,
    circular,
    circular_date,
    recency,
    purpose,
    is_remembered,
    needs_contracts,
    may_withdraw,
    doubt,
    source = 'contracts' and needs_contracts and not is_none as is_shown,
    -- What it says
    action,
    terms,
    is_none,
    is_unclear,
    has_bonus,
    has_split,
    has_rights,
    has_dividend,
    has_closure,
    takes_factor,
    bonus_new_shares,
    bonus_held_shares,
    rights_new_shares,
    rights_held_shares,
    old_face_value,
    new_face_value,
    issue_price,
    face_value,
    dividend,
    is_extraordinary,
    reference_close,
    announcement_date,
    strike_tick,
    futures_tick,
    factor_last_digit,
    stated_close,
    -- Which reading of it this is
    dividend_comes_off,
    is_bare,
    case when source != 'circular' or not is_bare then stated_factor end as published_factor,
    case when not is_bare then printed_voice end as figures_voice,
    case when not is_bare then printed_source_file end as figures_file,
    -- The day's market
    price_date,
    futures_price,
    has_witness,
    has_ended,
    witness_file,
    case
        when stated_close is not null then stated_close
        when (not has_rights and not has_closure) or price_date != contracts_date then null
        when contracts_date = last_cum_date then cash_close
        else coalesce(cash_close, futures_price)
    end as cum_close,
    -- NSE's list also has mergers and demergers that leave the contracts alone.
    has_closure and (source != 'list' or has_ended) as is_sure_closure
from readings
