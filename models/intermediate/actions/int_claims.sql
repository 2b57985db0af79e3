-- Whose word counts: a typed row, then the latest circular, then NSE's list. The exchange's
-- contracts give no terms, so they are never chosen: they settle or confirm those that are.
with claims as (
    select * from {{ ref('exdate', 'int_typed_claims') }}
    union all
    select * from {{ ref('exdate', 'int_circular_claims') }}
    union all
    select * from {{ ref('exdate', 'int_contracts_claims') }}
    union all
    select * from {{ ref('exdate', 'int_list_claims') }}
),

ranked as (
    select
        *,
        case
            when is_revised then null
            when source = 'typed' then 1
            when source = 'circular' then 2
            when source = 'list' then 3
        end as precedence,
        case
            when action in ('split', 'consolidation') then 'split'
            when action in ('merger', 'demerger') then 'closure'
            else action
        end as family
    from claims
    where symbol is not null and ex_date is not null
),

picked as (
    select
        *,
        coalesce(
            precedence = min(precedence) over (partition by symbol, ex_date)
            -- A circular on a bonus need not mention the day's dividend. The list's then stands.
            or (
                family = 'dividend' and min(precedence) over (partition by symbol, ex_date) = 2
                and precedence = min(precedence) over (partition by symbol, ex_date, family)
            ),
            false
        ) as is_chosen
    from ranked
)

select
    *,
    concat_ws(
        ' ',
        action,
        {{ exdate.as_written('new_shares') }} || ':' || {{ exdate.as_written('held_shares') }},
        {{ exdate.as_written('old_face_value') }}
        || ' to ' || {{ exdate.as_written('new_face_value') }},
        'at ' || {{ exdate.as_written('issue_price') }},
        {{ exdate.as_written('dividend') }}
    ) as terms,
    row_number() over (
        partition by symbol, ex_date, is_chosen
        order by precedence, action = 'none', source_file, source_line, item
    ) as row_in_action,
    row_number() over (
        partition by symbol, ex_date, is_chosen, family, dividend
        order by source_file, source_line, item
    ) as row_in_family
from picked
