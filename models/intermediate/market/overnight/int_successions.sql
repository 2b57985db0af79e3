-- Where each expiry's contracts are on their symbol's next known day. A symbol can be renamed, and
-- the exchange can move an expiry by some days: in September 2025 from the 25th to the 30th.
with days as (
    select
        days.session_date,
        days.symbol,
        days.next_session,
        renames.change_date as renamed_on,
        coalesce(renames.later_symbol, days.symbol) as new_symbol,
        case
            when renames.change_date <= days.next_session then renames.later_symbol else days.symbol
        end
            as next_symbol,
        case
            when renames.change_date <= days.next_session then days.next_session else days.next_day
        end
            as next_day
    from {{ ref('exdate', 'int_recalled_days') }} as days
    left join {{ ref('exdate', 'int_renames') }} as renames
        on
            days.symbol = renames.old_symbol and renames.is_next
            and days.session_date between renames.valid_from and renames.change_date - 1
            and coalesce(days.next_day > renames.change_date + 30, true)
    where days.is_followed
),

expiries as (
    select
        session_date,
        symbol,
        expiry_date
    from {{ ref('exdate', 'int_lots') }}
    union distinct
    select
        session_date,
        symbol,
        expiry_date
    from {{ ref('exdate', 'int_contracts_from_positions') }}
),

listed as (
    select
        session_date,
        symbol,
        expiry_date,
        min_by(origin, {{ exdate.origin_order('origin') }}) as origin,
        min(source_file) as source_file,
        count(instrument_id) > 0 as has_ids,
        bool_or(instrument = 'OPTSTK') as has_options,
        bool_or(are_options_left_out) is true as are_options_left_out,
        count(*) filter (where instrument = 'OPTSTK' and coalesce(open_interest > 0, true))
            as open_options
    from {{ ref('exdate', 'int_listings') }}
    where origin != 'positions'
    group by session_date, symbol, expiry_date
),

paired as (
    select
        days.*,
        expiries.expiry_date,
        tomorrow.expiry_date as next_expiry_date,
        tomorrow.origin as next_origin,
        tomorrow.source_file as next_source_file,
        tomorrow.has_ids,
        tomorrow.has_options,
        tomorrow.are_options_left_out,
        tomorrow.open_options,
        -- An expiry that is still listed has not moved, and no other has moved to it.
        bool_or(tomorrow.expiry_date = expiries.expiry_date)
            over (partition by days.session_date, days.symbol, expiries.expiry_date)
            as is_still_there,
        bool_or(tomorrow.expiry_date = expiries.expiry_date)
            over (partition by days.session_date, days.symbol, tomorrow.expiry_date) as is_taken,
        count(*) over (partition by days.session_date, days.symbol, expiries.expiry_date) as nearby
    from days
    inner join
        expiries
        on days.session_date = expiries.session_date and days.symbol = expiries.symbol
    left join listed as tomorrow
        on
            days.next_day = tomorrow.session_date and days.next_symbol = tomorrow.symbol
            and days.session_date < expiries.expiry_date
            and tomorrow.expiry_date between expiries.expiry_date - 10 and expiries.expiry_date + 10
),

followed as (
    select * from paired
    where
        next_expiry_date = expiry_date
        or (not is_still_there and not is_taken and nearby = 1 and next_origin != 'record')
)

select
    expiries.session_date,
    expiries.symbol,
    expiries.expiry_date,
    days.next_day,
    coalesce(days.next_day = days.next_session, false) as is_consecutive,
    days.next_symbol,
    case when days.renamed_on <= expiries.expiry_date then days.renamed_on end as renamed_on,
    days.new_symbol,
    followed.next_expiry_date,
    followed.next_origin,
    followed.next_source_file,
    coalesce(followed.has_ids, false) as has_next_ids,
    -- Futures alone say nothing of the strikes.
    coalesce(followed.has_options, false) as has_next_options,
    bool_or(followed.are_options_left_out) over same_day is true as are_next_options_left_out,
    cast(sum(followed.open_options) over same_day as bigint) as next_open_options,
    lots.market_lot as next_market_lot,
    lots.futures_lot as next_futures_lot,
    lots.largest_lot
from expiries
inner join days on expiries.session_date = days.session_date and expiries.symbol = days.symbol
left join followed
    on
        expiries.session_date = followed.session_date and expiries.symbol = followed.symbol
        and expiries.expiry_date = followed.expiry_date
left join {{ ref('exdate', 'int_lots') }} as lots
    on
        followed.next_day = lots.session_date and followed.next_symbol = lots.symbol
        and followed.next_expiry_date = lots.expiry_date
where expiries.expiry_date is not null
window same_day as (partition by expiries.session_date, expiries.symbol)
