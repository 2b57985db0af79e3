{% set position_key = exdate.position_key() %}

with touched as (
    select * from {{ ref('exdate', 'int_touched_positions') }}
),

positions as (
    select * from {{ ref('exdate', 'int_positions') }}
),

actions as (
    select * from {{ ref('exdate', 'int_actions') }}
    where not is_none
),

doubled_keys as (
    select
        ex_date,
        {{ position_key | join(', ') }}
    from {{ ref('exdate', 'int_touched_positions') }}
    group by ex_date, {{ position_key | join(', ') }}
    having count(*) > 1
),

doubled as (
    select
        copies.*,
        row_number() over same_position as copy_number,
        first_value(copies.source_file || ' line ' || copies.source_line) over same_position
            as first_seen
    from {{ ref('exdate', 'int_touched_positions') }} as copies
    inner join doubled_keys
        on
            copies.ex_date = doubled_keys.ex_date
            {% for column in position_key %}
                and copies.{{ column }} = doubled_keys.{{ column }}
            {% endfor %}
    window same_position as (
        partition by copies.ex_date, copies.{{ position_key | join(', copies.') }}
        order by copies.source_file, copies.source_line
    )
),

-- With two lots in dispute, blaming every quantity would bury the one real fault.
disputed_lots as (
    select
        position_date,
        symbol,
        expiry_date
    from {{ ref('exdate', 'int_quotes') }}
    where field = 'market_lot'
    group by position_date, symbol, expiry_date
    having count(*) > 1
),

expiries as (
    select
        held.position_date,
        held.symbol,
        held.expiry_date,
        max(case when disputed_lots.symbol is null then held.market_lot end) as lot,
        max(held.settlement_price) as price
    from {{ ref('exdate', 'int_held_contracts') }} as held
    left join disputed_lots
        on
            held.position_date = disputed_lots.position_date
            and held.symbol = disputed_lots.symbol
            and held.expiry_date = disputed_lots.expiry_date
    group by held.position_date, held.symbol, held.expiry_date
),

sized as (
    select
        touched.*,
        expiries.lot,
        cast(greatest(touched.long_quantity, touched.short_quantity) as decimal(19, 0))
        * greatest(expiries.price, touched.strike_price) as worth
    from touched
    left join expiries
        on
            touched.position_date = expiries.position_date
            and touched.symbol = expiries.symbol
            and touched.expiry_date = expiries.expiry_date
),

-- A row with no readable symbol or date may be one that an action touches.
unplaced as (
    select positions.*
    from positions
    where
        positions.standing != 'nil'
        and (
            positions.symbol is null
            or (
                positions.position_date is null
                and positions.symbol in (
                    select actions.symbol from actions
                    where
                        not actions.is_listed
                        or actions.position_date is not null
                        or not exists (
                            select 1 from {{ ref('exdate', 'int_position_counts') }} as counts
                            where counts.position_date is not null
                        )
                )
            )
        )
),

left_out as (
    select
        positions.source_file,
        positions.symbol,
        positions.position_date,
        positions.expiry_date,
        positions.instrument,
        positions.standing,
        min(positions.source_line) as source_line
    from {{ ref('exdate', 'int_positions') }} as positions
    inner join actions
        on positions.symbol = actions.symbol and positions.position_date = actions.last_cum_date
    where positions.standing in ('expired', 'index')
    group by all
),

found as (
    select
        source_file,
        source_line,
        symbol,
        position_date,
        concat_ws(
            '',
            faults,
            {% for side in ['long_quantity', 'short_quantity'] %}
                case
                    when {{ side }} % lot != 0
                        then {{ exdate.fault(
                            'not_whole_lots', side, detail="'The lot is ' || lot || '.'"
                        ) }}
                end,
            {% endfor %}
            case
                when worth >= 1000000000000000
                    then {{ exdate.fault(
                        'position_too_large', 'quantity', 'greatest(long_quantity, short_quantity)'
                    ) }}
            end
        ) as faults
    from sized

    union all

    select
        source_file,
        source_line,
        symbol,
        position_date,
        {{ exdate.fault(
            'doubled_position', 'client_code', detail="'The first is ' || first_seen || '.'"
        ) }} as faults
    from doubled
    where copy_number > 1

    union all

    select
        source_file,
        source_line,
        symbol,
        position_date,
        faults
    from unplaced

    union all

    select
        source_file,
        source_line,
        symbol,
        position_date,
        case standing
            when 'expired' then {{ exdate.fault('expired_position', 'expiry_date') }}
            when 'index' then {{ exdate.fault('index_position', 'instrument') }}
        end as faults
    from left_out
)

select
    *,
    true as can_stop_run
from found
where faults != ''
