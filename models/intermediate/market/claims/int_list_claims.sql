-- What NSE's lists claim together. Where they differ on a day, each list's own word is offered too,
-- and counts if the contracts bear it out.
with listed as (
    select
        actions.*,
        -- One text can name two equal dividends. Numbering them keeps both.
        row_number() over (
            partition by
                actions.source_file, actions.source_line, actions.action, actions.dividend,
                actions.dividend_label
            order by actions.item
        ) as occurrence,
        -- The list has today's face value. The next split shows what it was before.
        {{ exdate.first_not_null('actions.old_face_value') }} over (
            partition by actions.symbol order by actions.ex_date, actions.old_face_value nulls last
            rows between 1 following and unbounded following
        ) as face_value_before_split
    from {{ ref('exdate', 'stg_corporate_actions') }} as actions
    where actions.is_listed
),

-- The list repeats an action for each series, and again when its record date is revised.
numbered as (
    select
        *,
        row_number() over (
            partition by
                source_file, symbol, ex_date, action, new_shares, held_shares, premium,
                old_face_value, new_face_value, dividend, dividend_label, occurrence
            order by source_line, item
        ) as copy_in_file
    from listed
),

once_per_file as (
    select
        *,
        sum(dividend) over (partition by source_file, symbol, ex_date) as dividends_in_file
    from numbered
    where copy_in_file = 1
),

-- Two lists spell one payout differently, so their dividends must not add up. The larger total
-- stands: alone, a larger dividend can only raise a question.
across_files as (
    select
        *,
        dense_rank() over (
            partition by
                symbol, ex_date, action, new_shares, held_shares, premium, old_face_value,
                new_face_value
            order by
                face_value is null and premium is not null,
                dividends_in_file desc nulls last,
                source_file asc
        ) as file_rank,
        case
            when action = 'split' and new_face_value >= old_face_value then 'review'
            when action = 'consolidation' and new_face_value <= old_face_value then 'review'
            else action
        end as certain_action,
        min(source_file) over (partition by symbol, ex_date)
        != max(source_file) over (partition by symbol, ex_date) as has_other_list
    from once_per_file
)

select
    {{ exdate.claim(
        'list',
        'source_file source_line item symbol ex_date new_shares held_shares old_face_value
        new_face_value dividend purpose',
        voice="case when speakers.is_alone then source_file else '' end",
        needs_contracts='speakers.is_alone',
        action='certain_action',
        issue_price='premium + coalesce(face_value_before_split, face_value)',
        face_value="case when action = 'rights' then coalesce(face_value_before_split, face_value) end"
    ) }}
from across_files
inner join (values (false), (true)) as speakers (is_alone)
    on
        case
            when speakers.is_alone then across_files.has_other_list else across_files.file_rank = 1
        end
