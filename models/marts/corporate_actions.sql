select
    symbol,
    ex_date,
    last_cum_date,
    last_cum_date_source,
    case when positions > 0 then position_date end as position_date,
    action,
    terms,
    terms_source,
    status,
    status_reason,
    positions,
    is_held,
    factor,
    computed_factor,
    factor_source,
    factor_use,
    new_shares,
    held_shares,
    old_face_value,
    new_face_value,
    issue_price,
    cum_close,
    dividend,
    dividend_deducted,
    dividend_basis,
    circular,
    purpose,
    confirmed_by,
    disagreeing_sources,
    source_file,
    source_line,
    source_page
from {{ ref('exdate', 'int_action_stories') }} as actions
-- An action that another date's run has dealt with keeps the row it got then.
where
    (positions = 0 or {{ exdate.is_published('position_date') }})
    and not exists (
        select 1 from {{ ref('exdate', 'int_settled_actions') }} as settled
        where settled.symbol = actions.symbol and settled.ex_date = actions.ex_date
    )
