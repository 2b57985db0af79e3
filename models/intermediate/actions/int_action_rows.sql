with actions as (
    select
        *,
        bool_or(not is_listed) over (partition by symbol, ex_date) as has_own_row,
        -- One text can name two equal dividends. Numbering them keeps both.
        row_number() over (
            partition by source_file, source_line, action, dividend, dividend_label order by item
        ) as occurrence
    from {{ ref('exdate', 'stg_corporate_actions') }}
    where symbol is not null and ex_date is not null
),

-- The user's rows replace the exchange's.
unreplaced as (
    select
        *,
        row_number() over (
            partition by
                source_file, symbol, ex_date, action, new_shares, held_shares, old_face_value,
                new_face_value, dividend, dividend_label, occurrence
            order by source_line, item
        ) as copy_in_file
    from actions
    where not (is_listed and has_own_row)
),

-- The list repeats an action for each series, and again when a date is revised.
once_per_file as (
    select
        *,
        sum(dividend) over (partition by source_file, symbol, ex_date) as dividends_in_file
    from unreplaced
    where not is_listed or copy_in_file = 1
),

-- Two lists spell one payout differently, so their dividends must not add up. The larger total
-- stands: a larger dividend can only raise a question, never an adjustment.
across_files as (
    select
        *,
        dense_rank() over (
            partition by
                symbol, ex_date, action, new_shares, held_shares, old_face_value, new_face_value
            order by dividends_in_file desc nulls last, source_file asc
        ) as file_rank,
        case
            when action in ('split', 'consolidation') then 'split'
            when action in ('merger', 'demerger') then 'closure'
            else action
        end as family
    from once_per_file
)

select
    source_file,
    source_line,
    item,
    symbol,
    ex_date,
    action,
    new_shares,
    held_shares,
    old_face_value,
    new_face_value,
    issue_price,
    listed_issue_price,
    dividend,
    is_extraordinary,
    reference_close,
    announcement_date,
    cum_close,
    published_factor,
    last_cum_date,
    strike_tick,
    futures_tick,
    circular,
    purpose,
    is_listed,
    needs_decision,
    faults,
    family,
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
        partition by symbol, ex_date order by action = 'none', source_file, source_line, item
    ) as row_in_action,
    row_number() over (
        partition by symbol, ex_date, family, dividend order by source_file, source_line, item
    ) as row_in_family
from across_files
where not is_listed or file_rank = 1
