-- A bonus of a new shares for b held: the factor is (a + b) / b.
select
    symbol,
    ex_date,
    new_shares,
    held_shares,
    {{ exdate.millionths('new_shares + held_shares') }} as factor_numerator,
    {{ exdate.millionths('held_shares') }} as factor_denominator
from {{ ref('exdate', 'int_action_rows') }}
where family = 'bonus' and row_in_family = 1
