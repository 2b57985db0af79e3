-- Rights of a new shares for b held at price S, with the share closing at P. The benefit for each
-- share is E = (P - S) x a / (a + b), and the factor is (P - E) / P. Multiplying both by (a + b)
-- keeps every step whole.
with rights as (
    select
        *,
        {{ exdate.millionths('cum_close - issue_price') }} * {{ exdate.millionths('new_shares') }}
            as scaled_benefit,
        {{ exdate.millionths('cum_close') }} * {{ exdate.millionths('new_shares + held_shares') }}
            as scaled_close
    from {{ ref('exdate', 'int_action_rows') }}
    where family = 'rights' and row_in_family = 1
)

select
    symbol,
    ex_date,
    new_shares,
    held_shares,
    issue_price,
    issue_price >= cum_close as has_no_benefit,
    case when issue_price < cum_close then scaled_close - scaled_benefit end as factor_numerator,
    scaled_close as factor_denominator
from rights
