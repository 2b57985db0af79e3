-- Rights of a new shares for b held at price S, with the share closing at P, have the factor
-- (P - E) / P, where E = (P - S) x a / (a + b). With S at or above P, no rule is known.
-- TATACONSUM, 1 for 26 at 818, close 1223.60: E = 405.60 / 27 = 15.0222..., so 0.987723.
with millionths as (
    select
        offer_id,
        symbol,
        ex_date,
        {{ exdate.millionths('cum_close') }} as p,
        {{ exdate.millionths('issue_price') }} as s,
        {{ exdate.millionths('rights_new_shares') }} as a,
        {{ exdate.millionths('rights_held_shares') }} as b
    from {{ ref('exdate', 'int_offers') }}
    where has_rights
)

-- Multiplying above and below by (a + b) keeps every step whole.
select
    offer_id,
    symbol,
    ex_date,
    case when s < p then p * (a + b) - (p - s) * a end as factor_numerator,
    p * (a + b) as factor_denominator
from millionths
