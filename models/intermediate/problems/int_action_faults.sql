with action_rows as (
    select
        action_rows.*,
        decisions.rows_to_add
    from {{ ref('exdate', 'int_action_rows') }} as action_rows
    left join {{ ref('exdate', 'int_decision_rows') }} as decisions
        on action_rows.symbol = decisions.symbol and action_rows.ex_date = decisions.ex_date
),

actions as (
    select
        actions.*,
        dates.last_cum_date,
        dates.positions,
        dates.has_unloaded_positions,
        decisions.rows_to_add,
        earlier.position_date as earlier_position_date,
        count(case when not actions.is_none then 1 end)
            over (partition by actions.symbol, dates.last_cum_date) as ex_dates_on_cum_date
    from {{ ref('exdate', 'int_combined_actions') }} as actions
    inner join {{ ref('exdate', 'int_action_dates') }} as dates
        on actions.symbol = dates.symbol and actions.ex_date = dates.ex_date
    left join {{ ref('exdate', 'int_decision_rows') }} as decisions
        on actions.symbol = decisions.symbol and actions.ex_date = decisions.ex_date
    left join {{ ref('exdate', 'int_earlier_actions') }} as earlier
        on actions.symbol = earlier.symbol and actions.ex_date = earlier.ex_date
),

found as (
    select
        symbol,
        ex_date,
        source_file,
        source_line,
        case
            -- Nobody can correct the exchange's list, so any fault in it asks for a row instead.
            when
                is_listed and action != 'none'
                and (needs_decision or faults != '' or (row_in_family > 1 and family != 'dividend'))
                then {{ exdate.fault('needs_decision', 'PURPOSE', 'purpose', 'rows_to_add') }}
            when not is_listed and row_in_family > 1 and action != 'none'
                then faults || {{ exdate.fault('doubled_action', 'action', 'terms') }}
            else faults
        end as faults
    from action_rows

    union all

    select
        symbol,
        ex_date,
        source_file,
        source_line,
        concat_ws(
            '',
            faults,
            case
                when is_undecided_dividend and positions > 0
                    then {{ exdate.fault(
                        'undecided_dividend', 'dividend', exdate.as_written('dividend'),
                        "case when is_listed then 'Add a file that holds:' "
                        ~ "else 'Put this in place of the row:' end || chr(10) || rows_to_add"
                    ) }}
            end,
            case
                when is_none then null
                when last_cum_date is null then {{ exdate.fault('no_session', 'ex_date') }}
                when ex_dates_on_cum_date > 1
                    then {{ exdate.fault('shared_last_cum_date', 'ex_date') }}
                when has_unloaded_positions then {{ exdate.fault('rows_not_loaded', 'symbol') }}
            end,
            case
                when earlier_position_date is not null and positions > 0
                    then {{ exdate.fault(
                        'moved_last_cum_date', 'ex_date',
                        detail="'They are ' || earlier_position_date || ' and ' || last_cum_date || '.'"
                    ) }}
            end
        ) as faults
    from actions
)

select distinct * from found
where faults != ''
