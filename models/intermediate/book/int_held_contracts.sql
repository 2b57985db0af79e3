-- What each offer would do to each held contract in its symbol.
with held as (
    select
        holdings.*,
        offers.offer_id,
        offers.ex_date,
        case
            when holdings.standing not in ('open', 'expiring') then holdings.standing
            when expiries.fate is not null then expiries.fate
            -- The expiry cannot be read, and check_position_fields says so.
            when offers.has_closure then 'ends'
            else 'carried'
        end as fate
    from {{ ref('exdate', 'int_holdings') }} as holdings
    inner join {{ ref('exdate', 'int_offers') }} as offers
        on holdings.symbol = offers.symbol and holdings.position_date = offers.contracts_date
    left join {{ ref('exdate', 'int_expiries_to_adjust') }} as expiries
        on offers.offer_id = expiries.offer_id and holdings.expiry_date = expiries.expiry_date
    where holdings.positions > 0
),

contracts as (
    select
        offer_id,
        position_date,
        symbol,
        ex_date,
        instrument,
        expiry_date,
        strike_price,
        option_type,
        fate,
        min(source_file) as source_file,
        min_by(source_line, (source_file, source_line)) as source_line,
        cast(sum(positions) as bigint) as positions
    from held
    group by all
)

select
    *,
    -- A fault of a whole expiry is told once, at its first row.
    fate in ('carried', 'ends') and row_number() over (
        partition by offer_id, expiry_date, fate order by source_file, source_line
    ) = 1 as is_first_in_expiry
from contracts
