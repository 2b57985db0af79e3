with counts as (
    select
        symbol,
        ex_date,
        cast(sum(positions) as bigint) as positions
    from {{ ref('exdate', 'int_contracts_to_adjust') }}
    where fate in ('carried', 'ends')
    group by symbol, ex_date
),

held as (
    select * from {{ ref('exdate', 'int_held_symbols') }}
),

week_before as (
    select
        actions.symbol,
        actions.ex_date,
        max(held.position_date) as other_position_date
    from {{ ref('exdate', 'int_actions') }} as actions
    inner join held
        on
            actions.symbol = held.symbol
            and held.position_date between actions.ex_date - 7 and actions.ex_date
    where
        held.is_open
        -- Positions of the ex-date itself suggest that the last cum date was typed as the ex-date.
        and (held.position_date < actions.ex_date or actions.source = 'typed')
    group by actions.symbol, actions.ex_date
),

joined as (
    select
        actions.*,
        adjustments.effect,
        adjustments.factor,
        adjustments.computed_factor,
        adjustments.factor_source,
        adjustments.factor_use,
        adjustments.dividend_deducted,
        dividends.decided_by,
        dividends.threshold_percent,
        coalesce(counts.positions, 0) as positions,
        coalesce(held.unloaded_positions, 0) as unloaded_positions,
        actions.symbol in (select any_day.symbol from held as any_day where any_day.is_open)
            as is_held,
        case when held.symbol is null then week_before.other_position_date end
            as other_position_date
    from {{ ref('exdate', 'int_actions') }} as actions
    inner join {{ ref('exdate', 'int_adjustments') }} as adjustments
        on actions.symbol = adjustments.symbol and actions.ex_date = adjustments.ex_date
    left join {{ ref('exdate', 'int_dividends') }} as dividends
        on actions.symbol = dividends.symbol and actions.ex_date = dividends.ex_date
    left join counts on actions.symbol = counts.symbol and actions.ex_date = counts.ex_date
    left join held on actions.symbol = held.symbol and actions.position_date = held.position_date
    left join week_before
        on actions.symbol = week_before.symbol and actions.ex_date = week_before.ex_date
)

select
    *,
    case
        when is_none then 'not_adjusted'
        when positions = 0 and last_cum_date > latest_date then 'upcoming'
        when positions = 0 and other_position_date is not null then 'positions_on_other_date'
        when positions = 0 then 'no_positions'
        when effect = 'unknown' then 'refused'
        when effect = 'closes' then 'closed'
        when effect = 'adjusts' then 'adjusted'
        else 'ordinary_dividend'
    end as status,
    positions > 0 and effect != 'nothing' as is_touching,
    case
        when decided_by = 'contracts' then 'contracts'
        when source = 'list' and effect = 'adjusts' and strikes_moved then 'contracts'
        else source
    end as terms_source,
    case
        when dividend is null then null
        when decided_by = 'stated' and source = 'circular' then 'a circular adjusts for it'
        when decided_by = 'stated' and is_extraordinary then 'marked extraordinary'
        when decided_by = 'stated' then 'marked not extraordinary'
        when decided_by = 'reference close'
            then
                'measured against ' || threshold_percent || '% of the reference close '
                || reference_close
        when decided_by = 'contracts' and strikes_moved then 'the exchange moved the strikes'
        when decided_by = 'contracts' then 'the exchange left the strikes alone'
        when futures_price is null then 'no futures price to measure it against'
        else
            'measured against half of ' || threshold_percent || '% of the futures price '
            || futures_price
    end as dividend_basis
from joined
