-- What an action does to prices: an extraordinary dividend comes off first, then a bonus or split
-- divides by its factor, and rights multiply. Lots go the other way. A published factor wins.
-- CROMPGREAV: nothing off, times 1, divided by 1.75.
with terms as (
    select
        actions.*,
        factors.factor_use,
        dividends.is_extraordinary as is_dividend_deducted,
        case when dividends.is_extraordinary then actions.dividend else 0 end as dividend_deducted,
        -- No rule combines rights with an extraordinary dividend.
        case
            when actions.has_rights and dividends.is_extraordinary then null
            else factors.computed_factor
        end as computed_factor
    from {{ ref('exdate', 'int_actions') }} as actions
    left join {{ ref('exdate', 'int_factors') }} as factors
        on actions.symbol = factors.symbol and actions.ex_date = factors.ex_date
    left join {{ ref('exdate', 'int_dividends') }} as dividends
        on actions.symbol = dividends.symbol and actions.ex_date = dividends.ex_date
),

factored as (
    select
        *,
        case when takes_factor then coalesce(published_factor, computed_factor) end as factor
    from terms
)

select
    symbol,
    ex_date,
    cast(dividend_deducted as decimal(18, 6)) as dividend_deducted,
    computed_factor,
    factor,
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
