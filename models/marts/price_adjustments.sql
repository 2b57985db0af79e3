select
    symbol,
    valid_from,
    valid_to,
    company as latest_symbol,
    case when not has_open_question and not has_closure then price_multiplier end
        as price_multiplier,
    case when not has_open_question and not has_closure then price_deduction end as price_deduction,
    has_open_question
from {{ ref('exdate', 'int_timeline') }}
where valid_from <= valid_to and {{ exdate.evidence_is_kept() }}
