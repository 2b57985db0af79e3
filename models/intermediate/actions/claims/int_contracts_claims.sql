-- The exchange's contracts give no terms. They show only whether a symbol's strikes moved.
with answers as (
    select
        symbol,
        next_session as ex_date,
        min(next_source_file) as source_file,
        min(next_source_line) as source_line,
        case
            when 2 * count(*) filter (where next_strike_price != strike_price) > count(*)
                then 'strikes moved'
            else 'strikes stayed'
        end as action
    from {{ ref('exdate', 'int_listings') }}
    where next_strike_price is not null
    group by symbol, next_session
)

select {{ exdate.claim('contracts', 'source_file source_line symbol ex_date action') }}
from answers
