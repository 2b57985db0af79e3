{% set key = ['ex_date'] + exdate.position_key() %}

-- Equal keys have equal hashes, and a hash is far cheaper to group by than the key.
with suspects as (
    select {{ exdate.key_hash(exdate.position_key()) }} as key_hash
    from {{ ref('exdate', 'int_positions') }}
    where not is_nil
    group by all
    having count(*) > 1
),

copies as (
    select
        *,
        row_number() over same_position as copy_number,
        first_value(source_file || ' line ' || source_line) over same_position as first_seen
    from {{ ref('exdate', 'int_positions_to_adjust') }}
    where
        fate in ('carried', 'ends') and client_code is not null
        and {{ exdate.key_hash(exdate.position_key()) }} in (select suspects.key_hash from suspects)
    window same_position as (partition by {{ key | join(', ') }} order by source_file, source_line)
),

sized as (
    select
        positions.*,
        -- With two lots in dispute, blaming every quantity would bury the one real fault.
        case when not expiries.is_lot_disputed then expiries.market_lot end as lot,
        greatest(positions.long_quantity, positions.short_quantity) as quantity,
        cast(greatest(positions.long_quantity, positions.short_quantity) as decimal(19, 0))
        * greatest(expiries.settlement_price, positions.strike_price) as worth
    from {{ ref('exdate', 'int_positions_to_adjust') }} as positions
    inner join {{ ref('exdate', 'int_expiries_to_adjust') }} as expiries
        on positions.offer_id = expiries.offer_id and positions.expiry_date = expiries.expiry_date
    inner join
        {{ ref('exdate', 'int_action_results') }} as actions
        on positions.offer_id = actions.offer_id
    where actions.is_touching and positions.fate in ('carried', 'ends')
),

odd as (
    select * from sized
    where long_quantity % lot != 0 or short_quantity % lot != 0 or worth >= 1000000000000000
),

-- An account's export lists a contract once, even a closed one. A share may be in its holdings too.
exported as (
    select
        positions.source_file,
        positions.source_line,
        positions.position_date,
        positions.symbol,
        positions.client_code,
        first_value(positions.source_file) over (
            partition by
                positions.position_date, positions.clearing_member, positions.trading_member,
                positions.account_type, positions.client_code, positions.symbol,
                positions.expiry_date, positions.strike_price, positions.option_type
            order by positions.source_file
        ) as first_file
    from {{ ref('exdate', 'int_positions') }} as positions
    where
        positions.source_file in ({{ exdate.brokers_files() }})
        and (
            positions.instrument != 'OTHER'
            or {{ exdate.matches('positions.symbol', '[A-Z].*[0-9]{2}') }}
        )
),

saved_twice as (
    select
        source_file,
        min(source_line) as source_line,
        position_date,
        min(client_code) as client_code,
        min(first_file) as first_file
    from exported
    where source_file != first_file
    group by source_file, position_date
)

select
    {{ exdate.problem(
        'account_saved_twice', 'client_code', detail="'The other is ' || first_file || '.'",
        symbol='null', ex_date='null'
    ) }}
from saved_twice

union all

select
    {{ exdate.problem(
        'doubled_position', 'client_code', detail="'The first is ' || first_seen || '.'"
    ) }}
from copies
where
    copy_number > 1
    and exists (
        select 1 from {{ ref('exdate', 'int_action_results') }} as actions
        where
            actions.is_touching and actions.offer_id = copies.offer_id
    )

union all

{% for side in ['long_quantity', 'short_quantity'] %}
    select {{ exdate.problem('not_whole_lots', side, detail="'The lot is ' || lot || '.'") }}
    from odd
    where {{ side }} % lot != 0
    union all
{% endfor %}
select {{ exdate.problem('position_too_large', 'quantity') }}
from odd
where worth >= 1000000000000000
