-- depends_on: {{ ref('exdate', 'run_dates') }}
select
    actions.symbol,
    actions.ex_date,
    actions.last_cum_date,
    actions.last_cum_date_source,
    published.position_date,
    actions.action,
    actions.terms,
    actions.status,
    actions.status_reason,
    actions.positions,
    actions.factor,
    actions.computed_factor,
    actions.factor_source,
    actions.factor_use,
    actions.new_shares,
    actions.held_shares,
    actions.old_face_value,
    actions.new_face_value,
    actions.issue_price,
    actions.cum_close,
    actions.dividend,
    actions.dividend_deducted,
    actions.dividend_basis,
    actions.circular,
    actions.purpose,
    actions.source_file,
    actions.source_line
from {{ ref('exdate', 'int_actions') }} as actions
left join {{ ref('exdate', 'int_published_dates') }} as published
    on actions.position_date = published.position_date and actions.positions > 0
-- An action that another date's run has dealt with keeps the row it got then.
where
    (published.position_date is not null or actions.positions = 0)
    and not exists (
        select 1 from {{ ref('exdate', 'int_earlier_actions') }} as earlier
        where earlier.symbol = actions.symbol and earlier.ex_date = actions.ex_date
    )
