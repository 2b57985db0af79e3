-- The rows of the list that speaks for each symbol and session, with each contract once.
with listed as (
    select
        listings.*,
        days.previous_session,
        row_number() over (
            partition by
                listings.session_date, listings.symbol, listings.expiry_date, listings.option_type,
                listings.instrument_id,
                case when listings.instrument_id is null then listings.strike_price end
            order by listings.source_line
        ) as copy_number
    from {{ ref('exdate', 'int_all_listings') }} as listings
    inner join {{ ref('exdate', 'int_recalled_days') }} as days
        on listings.session_date = days.session_date and listings.symbol = days.symbol
    where
        case
            when listings.is_given then listings.source_file = days.given_file
            else days.given_file is null
        end
)

select
    {{ exdate.listing_columns() | join(', ') }},
    is_given,
    is_given and origin = 'bhavcopy' as is_bhavcopy,
    previous_session,
    -- Two ids can share a strike. A contract that is looked up by its strike finds one of them.
    origin != 'positions' and row_number() over (
        partition by session_date, symbol, expiry_date, option_type, strike_price
        order by open_interest desc nulls last, instrument_id asc
    ) = 1 as is_found_by_strike
from listed
where copy_number = 1
