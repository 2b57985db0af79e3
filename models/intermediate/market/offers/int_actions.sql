-- Each offer that counts, with what the rules make of it and its verdict.
with chosen as (
    select
        offers.*,
        {% for column in [
            'effect', 'factor', 'computed_factor', 'factor_source', 'factor_use',
            'dividend_deducted', 'decided_by', 'threshold_percent', 'dividend_percent',
            'has_other_factor'
        ] %}
            adjustments.{{ column }},
        {% endfor %}
        choices.verdict,
        offers.dividend_comes_off is not null and not offers.has_witness as is_forecast,
        case when choices.verdict = 'reproduced' then offers.witness_file end as confirmed_by
    from {{ ref('exdate', 'int_choices') }} as choices
    inner join {{ ref('exdate', 'int_offers') }} as offers on choices.offer_id = offers.offer_id
    inner join {{ ref('exdate', 'int_adjustments') }} as adjustments
        on choices.offer_id = adjustments.offer_id
    where choices.is_best_word
)

select
    *,
    case
        when is_forecast then source
        when decided_by = 'contracts' and not takes_factor then 'contracts'
        when source = 'list' and effect = 'adjusts' and verdict = 'reproduced' then 'contracts'
        else source
    end as terms_source
from chosen
