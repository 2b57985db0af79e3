with actions as (
    select
        actions.*,
        dates.has_unloaded_positions,
        earlier.symbol is not null as is_already_applied,
        actions.position_date is not null or actions.other_position_date is not null as is_current
    from {{ ref('exdate', 'int_actions') }} as actions
    inner join {{ ref('exdate', 'int_action_dates') }} as dates
        on actions.symbol = dates.symbol and actions.ex_date = dates.ex_date
    left join {{ ref('exdate', 'int_earlier_actions') }} as earlier
        on actions.symbol = earlier.symbol and actions.ex_date = earlier.ex_date
),

staged as (
    select * from {{ ref('exdate', 'stg_corporate_actions') }}
),

held_symbols as (
    select distinct symbol from {{ ref('exdate', 'int_position_counts') }}
    where standing != 'nil'
),

refusals as (
    select
        faults.*,
        actions.position_date,
        actions.is_listed,
        actions.positions > 0
        or actions.has_unloaded_positions
        -- With a faulty last cum date, there is no telling which positions the action touches.
        or (
            held_symbols.symbol is not null
            and (actions.last_cum_date is null or faults.faults like '%last_cum_date%')
            and not actions.is_listed
        ) as can_stop_run
    from {{ ref('exdate', 'int_action_faults') }} as faults
    inner join actions on faults.symbol = actions.symbol and faults.ex_date = actions.ex_date
    left join held_symbols on faults.symbol = held_symbols.symbol
),

undated as (
    select
        staged.*,
        held_symbols.symbol is not null or staged.symbol is null as can_stop_run
    from staged
    left join held_symbols on staged.symbol = held_symbols.symbol
    where staged.symbol is null or staged.ex_date is null
),

left_out as (
    select
        staged.*,
        actions.position_date
    from staged
    inner join actions on staged.symbol = actions.symbol and staged.ex_date = actions.ex_date
    where
        staged.is_listed and not actions.is_listed and not actions.is_none
        and actions.positions > 0
        and staged.action in ('bonus', 'split', 'consolidation', 'rights')
        and instr(actions.action, staged.action) = 0
),

-- "M & M" or BAJAJAUTO would otherwise pass as a symbol that no action touches.
look_alikes as (
    select distinct
        actions.source_file,
        actions.source_line,
        actions.symbol,
        actions.position_date,
        counts.symbol as held_symbol,
        counts.source_file as held_in
    from actions
    inner join {{ ref('exdate', 'int_position_counts') }} as counts
        on
            actions.position_date = counts.position_date
            and {{ exdate.replace_all('actions.symbol', '[^A-Z0-9]') }}
            = {{ exdate.replace_all('counts.symbol', '[^A-Z0-9]') }}
    where actions.symbol != counts.symbol and counts.standing = 'open' and not actions.is_none
)

-- Years of the exchange's list hold hundreds of doubtful texts. Only those that matter are shown.
select
    source_file,
    source_line,
    symbol,
    position_date,
    can_stop_run,
    faults
from refusals
where can_stop_run or not is_listed

union all

select
    source_file,
    source_line,
    symbol,
    null as position_date,
    can_stop_run,
    faults
from undated
where not is_listed or (can_stop_run and action != 'none')

union all

select
    source_file,
    source_line,
    symbol,
    position_date,
    false as can_stop_run,
    {{ exdate.fault('listed_action_replaced', 'PURPOSE', 'purpose') }} as faults
from left_out

union all

select
    source_file,
    source_line,
    symbol,
    position_date,
    not {{ exdate.is_safe_in_file_name('held_symbol') }} as can_stop_run,
    {{ exdate.fault(
        'look_alike_symbol', 'symbol', detail="held_in || ' has ' || held_symbol || '.'"
    ) }} as faults
from look_alikes

union all

select
    source_file,
    source_line,
    symbol,
    position_date,
    true as can_stop_run,
    concat_ws(
        '',
        case
            when not is_listed and not {{ exdate.is_safe_in_file_name('symbol') }}
                then {{ exdate.fault('unsafe_file_name', 'symbol') }}
        end,
        case
            when status = 'positions_on_other_date' and not is_already_applied
                then
                    {{ exdate.fault('positions_on_other_date', 'ex_date', detail='status_reason') }}
        end,
        case
            when last_cum_date_source = 'published' then null
            when last_cum_date_source = 'positions' and positions > 0
                then {{ exdate.fault('positions_on_closed_day', 'last_cum_date') }}
        end,
        case
            when
                not is_in_calendar and last_cum_date_source != 'published'
                and (is_current or not is_listed)
                then {{ exdate.fault('outside_calendar', 'ex_date') }}
        end,
        case
            when status = 'adjusted' and takes_factor and dividend_deducted > 0
                then {{ exdate.fault('dividend_with_factor', 'action', 'terms') }}
        end,
        case
            when status = 'adjusted' and factor != computed_factor
                then {{ exdate.fault(
                    'published_differs', 'factor', exdate.as_written('factor'),
                    "'The terms give ' || " ~ exdate.as_written('computed_factor') ~ " || '.'"
                ) }}
        end
    ) as faults
from actions
where not is_none
