-- Each position counts once for being read, and once against for where it went.
with tally as (
    select
        position_date,
        symbol,
        positions
    from {{ ref('exdate', 'int_held_symbols') }}
    where {{ exdate.is_published('position_date') }}
    union all
    select
        position_date,
        symbol,
        -positions as positions
    from {{ ref('exdate', 'position_outcomes') }}
    where
        outcome not in ('adjusted', 'closed', 'refused')
        and {{ exdate.is_published('position_date') }}
    {% for mart in ['adjusted_positions', 'closed_positions'] %}
        union all
        select
            position_date,
            symbol,
            -count(*) as positions
        from {{ ref('exdate', mart) }}
        where {{ exdate.is_published('position_date') }}
        group by position_date, symbol
    {% endfor %}
)

select
    'positions_accounted_for' as check_name,
    position_date,
    symbol,
    sum(positions) || ' positions unaccounted for' as subject
from tally
group by position_date, symbol
having sum(positions) != 0
