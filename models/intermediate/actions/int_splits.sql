-- A split or consolidation: the factor is the old face value over the new.
select
    symbol,
    ex_date,
    old_face_value,
    new_face_value,
    action = 'consolidation' as is_consolidation,
    {{ exdate.millionths('old_face_value') }} as factor_numerator,
    {{ exdate.millionths('new_face_value') }} as factor_denominator
from {{ ref('exdate', 'int_action_rows') }}
where family = 'split' and row_in_family = 1
