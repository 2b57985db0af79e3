-- What the exchange did to a symbol's contracts on a night, by the chosen offer. Terms that the
-- contracts refute stand only where the user typed them. To end contracts takes no closing price.
with chosen as (
    select
        offers.offer_id,
        offers.symbol,
        offers.ex_date,
        offers.last_cum_date,
        offers.terms,
        offers.is_shown,
        offers.has_witness,
        adjustments.factor,
        adjustments.dividend_deducted,
        choices.verdict,
        case when adjustments.factor is not null then adjustments.factor_use end as factor_use,
        case
            when choices.verdict = 'refuted' and not choices.is_overruling then 'unknown'
            when
                adjustments.has_other_factor
                and offers.source = 'circular'
                and not offers.has_rights
                and choices.verdict = 'untested' then 'unknown'
            when
                offers.is_sure_closure and not offers.is_unclear and not offers.takes_factor
                and adjustments.dividend_deducted = 0 then 'closes'
            else adjustments.effect
        end as effect
    from {{ ref('exdate', 'int_choices') }} as choices
    inner join {{ ref('exdate', 'int_offers') }} as offers on choices.offer_id = offers.offer_id
    inner join {{ ref('exdate', 'int_adjustments') }} as adjustments
        on choices.offer_id = adjustments.offer_id
    where
        choices.is_chosen and offers.price_date = offers.last_cum_date
        and offers.contracts_date = offers.last_cum_date
),

ranked as (
    select
        *,
        row_number() over (
            partition by symbol, last_cum_date order by verdict = 'reproduced' desc, ex_date asc
        ) as place
    from chosen
    where
        effect != 'nothing' and offer_id in (
            select expiries.offer_id from {{ ref('exdate', 'int_expiries_to_adjust') }} as expiries
            where expiries.fate in ('carried', 'ends')
        )
)

select
    ranked.offer_id,
    ranked.symbol,
    ranked.ex_date,
    ranked.last_cum_date,
    ranked.terms,
    ranked.effect,
    ranked.factor,
    ranked.factor_use,
    ranked.dividend_deducted,
    ranked.verdict,
    ranked.is_shown,
    ranked.has_witness,
    case when ranked.is_shown then 'contracts' else actions.terms_source end as terms_source,
    -- Rights that lack only their close are named by their source all the same.
    not ranked.is_shown or coalesce(
        actions.has_rights and actions.cum_close is null and ranked.factor is not null, false
    ) as is_explained
from ranked
left join {{ ref('exdate', 'int_actions') }} as actions
    on ranked.symbol = actions.symbol and ranked.ex_date = actions.ex_date
where ranked.place = 1
