{{ config(materialized='exdate_table') }}

with found as (
    {% for subject in [
        'input_files', 'sources_of_actions', 'reference_rows',
        'position_fields', 'position_dates', 'position_sizes', 'doubled_positions',
        'action_fields', 'action_rows', 'action_terms', 'action_dates', 'symbols',
        'open_questions', 'unplaced_circulars', 'disagreeing_sources', 'repeated_actions',
        'contract_fields', 'missing_quotes', 'quotes', 'published_strikes',
        'uncarried_contracts', 'adjusted_contracts', 'listed_contracts', 'early_endings',
        'next_day_strikes', 'last_night', 'missed_actions', 'restatement'
    ] %}
        select * from {{ ref('exdate', 'check_' ~ subject) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

worded as (
    select distinct
        case
            when 'note' in (found.at_most, kinds.severity) then 'note'
            when 'warning' in (found.at_most, kinds.severity) then 'warning'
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
            kinds.remedy,
            found.detail
        ) as remedy
    from found
    left join {{ ref('exdate', 'problem_types') }} as kinds on found.code = kinds.code
)

select * from worded
-- A run that is refused restates nothing, so nobody has lost anything.
where
    code != 'member_lost_positions'
    or not exists (
        select 1 from worded as errors
        where errors.severity = 'error'
    )
