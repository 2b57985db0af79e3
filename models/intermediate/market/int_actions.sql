-- Whose word counts: a typed row, then terms that reproduce the exchange's contracts, then the
-- latest circular that gives terms, then NSE's list.
with tried as (
    select
        offers.*,
        {% for column in [
            'effect', 'factor', 'computed_factor', 'factor_source', 'factor_use',
            'dividend_deducted', 'decided_by', 'threshold_percent', 'dividend_percent',
            'has_other_factor'
        ] %}
            adjustments.{{ column }},
        {% endfor %}
        trials.misses,
        trials.is_by_id and trials.strikes_moved as strikes_moved,
        coalesce(trials.next_source_file, offers.contracts_file) as witness_file,
        offers.takes_factor or trials.needs_no_rounding is not false as is_exact,
        trials.is_by_id and not offers.takes_factor
        and offers.dividend_comes_off = trials.strikes_moved as follows_ids,
        case
            when offers.has_ended then offers.has_closure and not offers.takes_factor
            when trials.pairs is null then null
            when offers.has_closure then case when trials.is_by_id then false end
            when adjustments.effect = 'unknown' then false
            when offers.source = 'circular' and offers.ex_date != trials.next_session then false
            -- Strikes that stay are no sign of an adjustment that would not move them.
            when adjustments.effect = 'adjusts' and not trials.moves_strikes and trials.misses = 0
                then null
            when trials.is_by_id then trials.misses = 0
            -- Without ids, a strike that the exchange has withdrawn looks like a miss.
            when 10 * trials.misses > trials.pairs then false
            when not offers.is_none then true
        end as is_reproduced,
        case
            when
                offers.source = 'circular' and (offers.may_withdraw or not offers.is_unclear)
                then 1
            when offers.source = 'list' and not offers.is_none then 2
            when offers.source = 'earlier run' then 5
            when offers.is_none then 4
            else 3
        end as precedence
    from {{ ref('exdate', 'int_offers') }} as offers
    inner join
        {{ ref('exdate', 'int_adjustments') }} as adjustments
        on offers.offer_id = adjustments.offer_id
    left join {{ ref('exdate', 'int_trials') }} as trials on offers.offer_id = trials.offer_id
),

-- A reading of a dividend counts where the contracts tell it from its opposite. A preview takes an
-- undecided one as coming off, to show the figures if it does.
readings as (
    select
        *,
        dividend_comes_off is not null and has_witness is not true as is_forecast,
        case
            when dividend_comes_off is null or follows_ids then true
            when has_witness
                then
                    is_reproduced and misses
                    < max(case when dividend_comes_off is not null then misses end) over same_terms
            else
                effect = 'adjusts' and futures_price is not null
                and bool_or(decided_by is null) over same_terms
        end as counts
    from tried
    window same_terms as (partition by symbol, ex_date, voice, is_bare)
),

ranked as (
    select
        *,
        row_number() over (
            partition by symbol, ex_date
            order by
                source = 'typed' desc,
                is_reproduced is true desc,
                is_reproduced is true and is_exact desc,
                precedence asc, recency asc, voice asc,
                dividend_comes_off is null asc,
                is_bare != (source = 'typed' and is_reproduced is false) asc
        ) as place
    from readings
    where
        counts
        and (not needs_contracts or is_reproduced or (source = 'earlier run' and has_witness))
),

chosen as (
    select
        *,
        bool_or(is_reproduced and not is_none) over (partition by symbol, last_cum_date)
            as is_night_explained
    from ranked
    where place = 1
)

select
    *,
    case
        when is_forecast then source
        when decided_by = 'contracts' and not takes_factor then 'contracts'
        when coalesce(earlier_source, source) = 'list' and effect = 'adjusts' and is_reproduced
            then 'contracts'
        else coalesce(earlier_source, source)
    end as terms_source,
    case when is_reproduced then witness_file end as confirmed_by,
    -- What becomes of the listed contracts. To end them takes no closing price.
    case
        when
            is_reproduced is false and (source != 'typed' or decided_by = 'contracts')
            then 'unknown'
        when has_other_factor and source = 'circular' and not has_rights and is_reproduced is null
            then 'unknown'
        when is_sure_closure and not is_unclear and not takes_factor and dividend_deducted = 0
            then 'closes'
        else effect
    end as market_effect
from chosen
-- A circular that dates an action otherwise than the contracts do adds no second one.
where source != 'circular' or is_reproduced or is_night_explained is not true
