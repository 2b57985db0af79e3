with typed as (
    select
        actions.*,
        coalesce(renamed.symbol, actions.symbol) as held_symbol
    from {{ ref('exdate', 'stg_corporate_actions') }} as actions
    left join {{ ref('exdate', 'int_renamed_actions') }} as renamed
        on actions.symbol = renamed.listed_symbol and actions.ex_date = renamed.ex_date
    where not actions.is_listed
)

select
    {{ exdate.claim('typed', '
        source_file source_line item symbol ex_date last_cum_date action new_shares held_shares
        old_face_value new_face_value issue_price dividend is_extraordinary reference_close
        announcement_date cum_close published_factor factor_last_digit strike_tick futures_tick
        circular
    ', symbol='held_symbol') }}
from typed
