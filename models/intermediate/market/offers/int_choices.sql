-- Whose word counts, in the one order that exdate has. A night's member files need a source, so
-- `is_best_word` leaves out the terms that only the contracts show. `is_chosen` does not.
with weighed as (
    select
        offers.*,
        verdicts.verdict,
        verdicts.is_exact,
        case
            when offers.source = 'typed' and not offers.needs_contracts then 1
            when verdicts.verdict = 'reproduced' and not offers.is_shown then 2
            when offers.is_shown then 3
            else 4
        end as standing,
        case
            when
                offers.source = 'circular' and (offers.may_withdraw or not offers.is_unclear)
                then 1
            when offers.source = 'list' and not offers.is_none then 2
            when not offers.is_none then 3
            else 4
        end as weight,
        -- A user who types an action and leaves its figures open overrules nothing.
        adjustments.effect = 'unknown' or adjustments.decided_by = 'contracts' as leaves_it_open
    from {{ ref('exdate', 'int_offers') }} as offers
    inner join
        {{ ref('exdate', 'int_verdicts') }} as verdicts
        on offers.offer_id = verdicts.offer_id
    inner join {{ ref('exdate', 'int_adjustments') }} as adjustments
        on offers.offer_id = adjustments.offer_id
    where verdicts.is_eligible
),

ranked as (
    select
        *,
        row_number() over (
            partition by symbol, ex_date, is_shown
            order by
                standing asc, verdict = 'reproduced' desc, is_exact desc, weight asc,
                needs_contracts asc, circular_date desc nulls first, is_remembered asc, recency asc,
                voice asc, dividend_comes_off is null asc,
                is_bare != (standing = 1 and verdict = 'refuted') asc
        ) as place
    from weighed
),

-- Two ex-dates can share a night, and the night has one story.
nights as (
    select
        *,
        bool_or(not is_shown and not is_none and verdict = 'reproduced') over same_night
            as is_explained,
        bool_or(standing = 1 and leaves_it_open is not true) over same_night as is_overruled,
        bool_or(is_shown) over same_night as has_shown_terms
    from ranked
    where place = 1
    window same_night as (partition by symbol, last_cum_date)
)

select
    offer_id,
    verdict,
    not is_shown as is_best_word,
    is_shown = (has_shown_terms and not is_explained and not is_overruled) as is_chosen,
    standing = 1 and leaves_it_open is not true as is_overruling
from nights
-- A circular that dates an action otherwise than the contracts do adds no second one.
where source != 'circular' or verdict = 'reproduced' or not is_explained
