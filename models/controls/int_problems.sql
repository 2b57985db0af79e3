with found as (
    {% for subject in [
        'input_tables', 'input_files', 'sources_of_actions', 'market_rows', 'prices',
        'position_fields', 'position_dates',
        'position_quantities', 'contract_names', 'action_fields', 'typed_rows', 'action_terms',
        'action_dates', 'symbols', 'open_questions', 'circulars', 'conflicting_actions',
        'missing_quotes', 'quotes', 'held_contracts', 'adjusted_contracts', 'next_session',
        'bhavcopies', 'history', 'last_night', 'missed_actions', 'restatement'
    ] %}
        select * from {{ ref('exdate', 'check_' ~ subject) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

circulars as (
    select
        symbol,
        ex_date,
        source_file,
        'The terms are those of the circular ' || concat_ws(' in ', circular, source_file) || '.'
            as naming
    from {{ ref('exdate', 'int_actions') }}
    where source = 'circular'
),

worded as (
    select distinct
        case
            when 'note' in (found.at_most, kinds.severity) then 'note'
            when 'warning' in (found.at_most, kinds.severity) then 'warning'
            -- History publishes what it can, so a fault in one symbol does not stop it.
            when this_run.is_history and found.symbol is not null then 'warning'
            else 'error'
        end as severity,
        found.source_file,
        found.source_line,
        found.field,
        found.value,
        found.symbol,
        found.position_date,
        found.ex_date,
        found.code,
        kinds.problem,
        concat_ws(
            case when instr(found.detail, chr(10)) > 0 then chr(10) else ' ' end,
            circulars.naming,
            found.detail,
            kinds.remedy
        ) as remedy
    from found
    cross join {{ ref('exdate', 'stg_run') }} as this_run
    left join {{ ref('exdate', 'problem_types') }} as kinds on found.code = kinds.code
    left join circulars
        on
            found.symbol = circulars.symbol and found.ex_date = circulars.ex_date
            and found.code not like 'bad%' and found.code != 'circular_set_aside'
            and found.source_file is distinct from circulars.source_file
)

select * from worded
-- A run that is refused restates nothing, so nobody has lost anything.
where
    code != 'member_lost_positions'
    or not exists (
        select 1 from worded as errors
        where errors.severity = 'error'
    )
