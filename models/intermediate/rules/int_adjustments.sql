-- What an action does to prices: an extraordinary dividend comes off first, then a bonus or split
-- divides by its factor, and rights multiply. Lots go the other way. A published factor wins.
-- CROMPGREAV: nothing off, times 1, divided by 1.75.
with terms as (
    select
        offers.*,
        factors.factor_use,
        dividends.decided_by,
        dividends.threshold_percent,
        dividends.dividend_percent,
        dividends.is_extraordinary as is_dividend_deducted,
        case when dividends.is_extraordinary then offers.dividend else 0 end as dividend_deducted,
        -- No rule combines rights with an extraordinary dividend.
        case
            when offers.has_rights and dividends.is_extraordinary then null
            else factors.computed_factor
        end as computed_factor
    from {{ ref('exdate', 'int_offers') }} as offers
    left join {{ ref('exdate', 'int_factors') }} as factors
        on offers.offer_id = factors.offer_id
    left join {{ ref('exdate', 'int_dividends') }} as dividends
        on offers.offer_id = dividends.offer_id
),

factored as (
    select
        *,
        case when takes_factor then coalesce(published_factor, computed_factor) end as factor
    from terms
)

select
    offer_id,
    symbol,
    ex_date,
    cast(dividend_deducted as decimal(18, 6)) as dividend_deducted,
    decided_by,
    threshold_percent,
    dividend_percent,
    computed_factor,
    factor,
    -- 1.3333 agrees with 1.333333 to the digits printed, whether rounded or cut.
    factor != computed_factor and not coalesce(
        2 * (factor - computed_factor) <= factor_last_digit
        and computed_factor - factor < factor_last_digit,
        false
    ) as has_other_factor,
    factor_use,
    case when factor = published_factor then 'published' when factor > 0 then 'computed' end
        as factor_source,
    case when factor_use = 'multiply' then factor else 1 end as multiplier,
    case when factor_use = 'divide' then factor else 1 end as divisor,
    case
        when is_none then 'nothing'
        when is_unclear or (has_dividend and is_dividend_deducted is null) then 'unknown'
        when takes_factor and coalesce(factor, 0) not between 0.0001 and 10000 then 'unknown'
        when has_closure and (takes_factor or is_dividend_deducted) then 'unknown'
        when has_closure and (not is_sure_closure or cum_close is null) then 'unknown'
        when has_closure then 'closes'
        when takes_factor or is_dividend_deducted then 'adjusts'
        else 'nothing'
    end as effect
from factored
