-- A trial ends in one verdict. The exchange's contracts have `reproduced` an offer or `refuted` it,
-- or it is `untested`, because they are missing or cannot tell it from its opposite.
-- COALINDIA on 2020-11-19: 7.50 off every strike fits. Taking off 5, or nothing, does not.
with tried as (
    select
        offers.offer_id,
        offers.symbol,
        offers.ex_date,
        offers.last_cum_date,
        offers.voice,
        offers.source,
        offers.is_shown,
        offers.is_bare,
        offers.needs_contracts,
        offers.has_closure,
        offers.takes_factor,
        offers.dividend_comes_off,
        offers.has_witness,
        offers.has_ended,
        offers.futures_price,
        adjustments.effect,
        adjustments.decided_by,
        trials.is_by_id,
        trials.pairs,
        trials.misses,
        trials.unlisted,
        trials.moves_strikes,
        trials.needs_no_rounding,
        days.next_day,
        days.has_moved,
        days.is_by_open_interest,
        days.misses as misses_if_unmoved,
        days.unlisted as unlisted_if_unmoved,
        -- Strikes that nobody holds only break a tie.
        rank() over (
            partition by offers.symbol, offers.last_cum_date, trials.moves_strikes
            order by trials.misses nulls last, trials.unlisted
        ) = 1 as fits_best,
        min(case when trials.moves_strikes then trials.misses end)
            over (partition by offers.symbol, offers.last_cum_date) as misses_if_moved
    from {{ ref('exdate', 'int_offers') }} as offers
    inner join {{ ref('exdate', 'int_adjustments') }} as adjustments
        on offers.offer_id = adjustments.offer_id
    left join {{ ref('exdate', 'int_trials') }} as trials on offers.offer_id = trials.offer_id
    left join {{ ref('exdate', 'int_symbol_days') }} as days
        on offers.symbol = days.symbol and offers.last_cum_date = days.session_date
),

judged as (
    select
        *,
        case
            when has_ended and has_closure and not takes_factor then 'reproduced'
            when has_ended then 'refuted'
            when pairs is null or (has_closure and not is_by_id) then 'untested'
            when has_closure or effect = 'unknown' then 'refuted'
            when source = 'circular' and ex_date != next_day then 'refuted'
            when effect = 'adjusts' and not moves_strikes and misses = 0 then 'untested'
            when is_by_id and misses = 0 then 'reproduced'
            when is_by_id or 5 * misses > pairs then 'refuted'
            -- With no source behind them, terms must explain far more than that nothing happened.
            when is_shown and (3 * misses > misses_if_unmoved or unlisted > unlisted_if_unmoved)
                then 'refuted'
            when moves_strikes and (not fits_best or misses > misses_if_unmoved) then 'refuted'
            when not moves_strikes and misses > misses_if_moved then 'refuted'
            when misses = case when moves_strikes then misses_if_unmoved else misses_if_moved end
                then 'untested'
            else 'reproduced'
        end as verdict
    from tried
)

select
    offer_id,
    verdict,
    verdict = 'reproduced' and (takes_factor or needs_no_rounding is not false) as is_exact,
    case
        -- Two sets of terms that fit the contracts alike leave a question.
        when is_shown
            then
                verdict = 'reproduced'
                and count(*) filter (where is_shown and verdict = 'reproduced')
                    over (partition by symbol, last_cum_date)
                = 1
        when needs_contracts and verdict != 'reproduced' then false
        when dividend_comes_off is null then true
        -- A preview takes an undecided dividend as coming off, to show the figures if it does.
        when not has_witness
            then
                effect = 'adjusts' and futures_price is not null
                and bool_or(decided_by is null) over same_terms
        -- Whatever the amount, a dividend came off if the strikes moved, and not if they stayed.
        when not takes_factor and dividend_comes_off = has_moved and verdict != 'untested'
            then is_by_id or is_by_open_interest or has_moved or verdict = 'reproduced'
        else
            verdict = 'reproduced' and count(*)
            filter (where dividend_comes_off is not null and verdict = 'reproduced') over same_terms
            = 1
    end as is_eligible
from judged
window same_terms as (partition by symbol, ex_date, voice, is_bare)
