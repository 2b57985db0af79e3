-- A split or consolidation has the factor old face value / new face value.
-- SHRIRAMFIN, Rs 10 to Rs 2: 10 / 2 = 5.
select
    offer_id,
    symbol,
    ex_date,
    {{ exdate.millionths('old_face_value') }} as factor_numerator,
    {{ exdate.millionths('new_face_value') }} as factor_denominator
from {{ ref('exdate', 'int_offers') }}
where has_split
