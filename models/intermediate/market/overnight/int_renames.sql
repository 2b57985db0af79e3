{% set longest_chain = 8 %}

-- Each change of symbol, with every name that the company had after it. The contracts show one
-- where a symbol is listed for the last time, and next day a new one has its open contracts.
with days as (
    select * from {{ ref('exdate', 'int_recalled_days') }}
    where origin != 'positions'
),

leaving as (
    select
        listings.*,
        days.next_session,
        count(*) over (partition by listings.session_date, listings.symbol) as contracts
    from {{ ref('exdate', 'int_listings') }} as listings
    inner join days on listings.session_date = days.session_date and listings.symbol = days.symbol
    where
        days.next_day is null and listings.expiry_date >= days.next_session
        and coalesce(listings.open_interest > 0, listings.instrument_id is not null)
),

arriving as (
    select
        listings.*,
        lots.largest_lot
    from {{ ref('exdate', 'int_listings') }} as listings
    inner join days on listings.session_date = days.session_date and listings.symbol = days.symbol
    inner join {{ ref('exdate', 'int_lots') }} as lots
        on
            listings.session_date = lots.session_date and listings.symbol = lots.symbol
            and listings.expiry_date = lots.expiry_date
    where days.previous_day is null
),

alike as (
    select
        leaving.symbol as old_symbol,
        arriving.symbol as new_symbol,
        arriving.session_date as change_date,
        count(*) over (partition by leaving.symbol) as successors,
        count(*) over (partition by arriving.symbol) as predecessors
    from leaving
    inner join arriving
        on
            leaving.next_session = arriving.session_date
            and leaving.expiry_date = arriving.expiry_date
            and leaving.option_type = arriving.option_type
            and leaving.strike_price = arriving.strike_price
    where
        coalesce(
            leaving.instrument_id = arriving.instrument_id,
            {{ exdate.is_conserved('leaving.open_interest', 'arriving', 'arriving.largest_lot') }}
        )
    group by leaving.symbol, arriving.symbol, arriving.session_date
    having 5 * count(*) >= 4 * max(leaving.contracts) and bool_or(leaving.instrument = 'OPTSTK')
),

shown as (
    select
        old_symbol,
        new_symbol,
        change_date
    from alike
    where successors = 1 and predecessors = 1
),

changes as (
    select * from shown
    union all
    select
        old_symbol,
        new_symbol,
        change_date
    from {{ ref('exdate', 'int_symbol_changes') }} as stated
    where
        not exists (
            select 1 from shown
            where
                shown.old_symbol = stated.old_symbol
                and {{ exdate.is_within_a_move('shown.change_date', 'stated.change_date') }}
        )
),

names_1 as (
    select
        old_symbol,
        lag(change_date) over (partition by old_symbol order by change_date) as previous_change,
        change_date,
        new_symbol as later_symbol,
        change_date as named_on
    from changes
),

{% for step in range(2, longest_chain + 1) %}
    names_{{ step }} as (
        select
            earlier.old_symbol,
            earlier.previous_change,
            earlier.change_date,
            min_by(changes.new_symbol, changes.change_date) as later_symbol,
            min(changes.change_date) as named_on
        from names_{{ step - 1 }} as earlier
        inner join changes
            on earlier.later_symbol = changes.old_symbol and earlier.named_on < changes.change_date
        group by earlier.old_symbol, earlier.previous_change, earlier.change_date
    ),
{% endfor %}

names as (
    {% for step in range(1, longest_chain + 1) %}
        select * from names_{{ step }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    old_symbol,
    coalesce(previous_change, date '1900-01-01') as valid_from,
    change_date,
    later_symbol,
    named_on = change_date as is_next,
    named_on = max(named_on) over (partition by old_symbol, change_date) as is_latest
from names
