{% set key = ['ex_date'] + exdate.position_key() %}

-- Equal keys have equal hashes, and a hash is far cheaper to group by than the key.
with suspects as (
    select {{ exdate.key_hash(exdate.position_key()) }} as key_hash
    from {{ ref('exdate', 'stg_positions') }}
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
)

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
            actions.is_touching and actions.symbol = copies.symbol
            and actions.ex_date = copies.ex_date
    )
