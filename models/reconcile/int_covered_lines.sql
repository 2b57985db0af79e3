with theirs as (
    select
        source_file,
        position_date,
        symbol,
        file_kind,
        clearing_member,
        trading_member,
        upper(source_file) as file_name,
        '_' || file_kind || '_POSITIONS' as name_ending
    from {{ ref('exdate', 'stg_clearing_positions') }}
    group by source_file, position_date, symbol, file_kind, clearing_member, trading_member
),

-- A file is a clearing member's if it holds several trading members or is named after the clearing
-- member. It must then hold all that member's trading members, or they are missing.
coverage as (
    select
        *,
        count(*) over (partition by source_file, position_date, symbol, file_kind, clearing_member)
        > 1
        or (
            clearing_member != trading_member
            and instr(file_name, '_' || clearing_member || name_ending) > 0
        ) as is_clearing_file
    from theirs
),

members as (
    select distinct
        source_file,
        position_date,
        symbol,
        file_kind,
        clearing_member,
        case when not is_clearing_file then trading_member end as trading_member
    from coverage
)

select
    members.source_file,
    ours.*
from members
inner join {{ ref('exdate', 'member_position_files') }} as ours
    on
        members.position_date = ours.position_date
        and members.symbol = ours.symbol
        and members.file_kind = ours.file_kind
        and members.clearing_member = ours.clearing_member
        and coalesce(members.trading_member, ours.trading_member) = ours.trading_member
