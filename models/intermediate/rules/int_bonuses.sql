-- A bonus of a new shares for b held has the factor (a + b) / b.
-- CROMPGREAV, 3 for 4: (3 + 4) / 4 = 1.75.
select
    offer_id,
    symbol,
    ex_date,
    {{ exdate.millionths('bonus_new_shares + bonus_held_shares') }} as factor_numerator,
    {{ exdate.millionths('bonus_held_shares') }} as factor_denominator
from {{ ref('exdate', 'int_offers') }}
where has_bonus
