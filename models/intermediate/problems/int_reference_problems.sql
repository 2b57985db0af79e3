with actions as (
    select * from {{ ref('exdate', 'int_actions') }}
),

contracts as (
    select contracts.*
    from {{ ref('exdate', 'stg_contracts') }} as contracts
    where
        contracts.faults != ''
        and exists (
            select 1 from actions
            where
                actions.is_touching
                and actions.symbol = coalesce(contracts.symbol, actions.symbol)
                and actions.last_cum_date = coalesce(contracts.position_date, actions.last_cum_date)
        )
),

touched_symbols as (
    select distinct symbol from actions
    where is_touching
),

published_strikes as (
    select
        strikes.*,
        actions.position_date,
        actions.symbol is not null as has_action,
        coalesce(
            actions.is_touching, strikes.symbol is null or touched_symbols.symbol is not null
        ) as can_stop_run,
        first_value(strikes.adjusted_strike_price) over (
            partition by strikes.symbol, strikes.ex_date, strikes.strike_price
            order by strikes.source_file, strikes.source_line
        ) as first_opinion,
        row_number() over (
            partition by strikes.symbol, strikes.ex_date
            order by strikes.source_file, strikes.source_line
        ) as row_in_action
    from {{ ref('exdate', 'stg_published_strikes') }} as strikes
    left join actions on strikes.symbol = actions.symbol and strikes.ex_date = actions.ex_date
    left join touched_symbols on strikes.symbol = touched_symbols.symbol
),

counted as (
    select
        source_file,
        sum(positions) as positions
    from {{ ref('exdate', 'int_position_counts') }}
    group by source_file
),

miscounted as (
    select files.*
    from {{ ref('exdate', 'stg_input_files') }} as files
    left join counted on files.source_file = counted.source_file
    where files.loaded_into = 'positions' and files.rows_read != coalesce(counted.positions, 0)
)

select
    source_file,
    source_line,
    symbol,
    position_date,
    true as can_stop_run,
    faults
from contracts

union all

select
    source_file,
    source_line,
    symbol,
    position_date,
    can_stop_run,
    case
        when faults != '' then faults
        when adjusted_strike_price != first_opinion
            then {{ exdate.fault(
                'sources_disagree', 'adjusted_strike_price',
                detail="'An earlier row has ' || first_opinion || '.'"
            ) }}
        when not has_action and row_in_action = 1
            then {{ exdate.fault('unused_published_strike', 'ex_date') }}
    end as faults
from published_strikes

union all

select
    source_file,
    source_line,
    null as symbol,
    null as position_date,
    true as can_stop_run,
    faults
from {{ ref('exdate', 'stg_calendar') }}

union all

select
    source_file,
    null as source_line,
    null as symbol,
    null as position_date,
    true as can_stop_run,
    {{ exdate.fault('rows_not_loaded', 'rows_read') }} as faults
from miscounted
