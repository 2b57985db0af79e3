{% set longest_chain = 8 %}

-- NSE's list shows an old action under today's symbol. Follow each symbol's later names.
with changes as (
    select * from {{ ref('exdate', 'stg_symbol_changes') }}
),

seen as (
    select
        session_date as position_date,
        symbol
    from {{ ref('exdate', 'int_contracts_from_positions') }}
    union distinct
    select
        position_date,
        symbol
    from {{ ref('exdate', 'stg_contracts') }}
    where other_market is null and position_date is not null
),

names_0 as (
    select
        position_date,
        symbol,
        symbol as other_name,
        position_date as named_on
    from seen
    where symbol in (select changes.old_symbol from changes)
),

{% for step in range(1, longest_chain + 1) %}
    names_{{ step }} as (
        select
            earlier.position_date,
            earlier.symbol,
            min_by(changes.new_symbol, changes.change_date) as other_name,
            min(changes.change_date) as named_on
        from names_{{ step - 1 }} as earlier
        inner join changes
            on earlier.other_name = changes.old_symbol and earlier.named_on < changes.change_date
        group by earlier.position_date, earlier.symbol
    ),
{% endfor %}

other_names as (
    {% for step in range(1, longest_chain + 1) %}
        select * from names_{{ step }}
        union all
    {% endfor %}
    -- A list saved shortly before a change still has the old name.
    select
        seen.position_date,
        seen.symbol,
        changes.old_symbol as other_name,
        changes.change_date as named_on
    from seen
    inner join changes
        on
            seen.symbol = changes.new_symbol
            and changes.change_date between seen.position_date - 90 and seen.position_date
)

select
    actions.symbol as listed_symbol,
    actions.ex_date,
    max_by(other_names.symbol, other_names.position_date) as symbol
from {{ ref('exdate', 'stg_corporate_actions') }} as actions
inner join other_names
    on
        actions.symbol = other_names.other_name
        and other_names.position_date between actions.ex_date - 60 and actions.ex_date + 30
-- Contracts under the action's own symbol on its eve come first.
where
    not exists (
        select 1 from seen
        where
            seen.symbol = actions.symbol
            and seen.position_date between actions.ex_date - 7 and actions.ex_date - 1
            and seen.position_date >= other_names.position_date
    )
group by actions.symbol, actions.ex_date
