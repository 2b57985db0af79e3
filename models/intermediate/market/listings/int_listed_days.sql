-- One list speaks for a symbol and session: a bhavcopy before a master, one with ids before one
-- without, this input's before a kept one, and then the longest. Its file's name decides nothing.
with lists as (
    select
        session_date,
        symbol,
        is_given,
        case when is_given then source_file end as given_file,
        min_by(origin, {{ exdate.origin_order('origin') }}) as origin,
        min_by(source_file, {{ exdate.origin_order('origin') }}) as source_file,
        bool_or(are_options_left_out) is not true as is_whole,
        count(instrument_id) > 0 as has_ids,
        bool_or(shows_change) as shows_change,
        bool_and(is_stored) as is_stored,
        count(*) as contracts,
        sum({{ exdate.key_hash(['expiry_date', 'strike_price', 'settlement_price']) }} % 1000003)
            as digest
    from {{ ref('exdate', 'int_all_listings') }}
    where symbol is not null
    group by all
    union all
    select
        session_date,
        symbol,
        true as is_given,
        null as given_file,
        'positions' as origin,
        min(source_file) as source_file,
        true as is_whole,
        false as has_ids,
        false as shows_change,
        false as is_stored,
        count(*) as contracts,
        0 as digest
    from {{ ref('exdate', 'int_contracts_from_positions') }}
    where symbol is not null
    group by session_date, symbol
),

ranked as (
    select
        *,
        bool_or(is_given) over same_day as is_in_input,
        bool_or(not is_stored) over same_day as is_new,
        bool_or(shows_change) over same_day as showed_change,
        row_number() over (
            partition by session_date, symbol
            order by
                origin = 'positions' asc, is_given or is_whole desc,
                {{ exdate.origin_order('origin') }}, has_ids desc, is_given desc, contracts desc,
                digest asc, source_file asc
        ) as place
    from lists
    window same_day as (partition by session_date, symbol)
),

with_prices as (
    select
        *,
        min_by(given_file, case when is_given and origin = 'bhavcopy' then place end)
            over (partition by session_date, symbol) as given_bhavcopy
    from ranked
)

select
    ranked.session_date,
    ranked.symbol,
    ranked.origin,
    ranked.source_file,
    ranked.given_file,
    ranked.given_bhavcopy,
    ranked.is_whole,
    ranked.is_in_input,
    ranked.is_new,
    ranked.showed_change,
    calendar.previous_session,
    calendar.next_session,
    max(case when ranked.origin != 'positions' then ranked.session_date end) over (
        partition by ranked.symbol order by ranked.session_date
        rows between unbounded preceding and 1 preceding
    ) as previous_day,
    min(case when ranked.origin != 'positions' then ranked.session_date end) over (
        partition by ranked.symbol order by ranked.session_date desc
        rows between unbounded preceding and 1 preceding
    ) as next_day
from with_prices as ranked
inner join {{ ref('exdate', 'int_calendar') }} as calendar on ranked.session_date = calendar.day
where ranked.place = 1
