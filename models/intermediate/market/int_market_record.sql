{% set of_action = 'last_cum_date terms terms_source effect factor factor_use dividend_deducted' %}
{% set of_contract = 'instrument expiry_date option_type instrument_id strike_price
    adjusted_strike_price market_lot adjusted_market_lot trading_symbol adjusted_trading_symbol
    outcome is_confirmed' %}
{% set columns = (of_action ~ ' ' ~ of_contract).split() | join(', ') %}

with earlier_adjustments as (
    {{ exdate.earlier_rows('adjustments', 'symbol ex_date ' ~ of_action) }}
),

earlier_changes as (
    {{ exdate.earlier_rows('contract_changes', 'symbol ex_date ' ~ of_contract) }}
),

-- A newer word replaces an older one, unless the older was typed or confirmed and the newer is not.
words as (
    select
        symbol, ex_date, {{ columns }},
        case when is_typed or is_confirmed then 3 else 1 end as weight
    from {{ ref('exdate', 'int_contract_changes') }}
    union all
    select
        earlier_changes.symbol, earlier_changes.ex_date, {{ columns }},
        case
            when earlier_adjustments.terms_source = 'typed' or earlier_changes.is_confirmed then 2
            else 0
        end as weight
    from earlier_changes
    inner join earlier_adjustments
        on
            earlier_changes.symbol = earlier_adjustments.symbol
            and earlier_changes.ex_date = earlier_adjustments.ex_date
),

weighed as (
    select
        *,
        {% for column in of_action.split() %}
            first_value({{ column }}) over same_action as best_{{ column }},
        {% endfor %}
        concat_ws(
            ' ', effect, cast(last_cum_date as string), cast(factor as string),
            cast(dividend_deducted as string)
        ) as figures
    from words
    window same_action as (partition by symbol, ex_date order by weight desc)
),

-- Under the same figures, a contract that only the other word knows of is kept too.
agreeing as (
    select
        *,
        first_value(figures) over (partition by symbol, ex_date order by weight desc)
            as best_figures,
        row_number() over (
            partition by
                symbol, ex_date, figures, instrument, expiry_date, option_type, strike_price
            order by is_confirmed desc, instrument_id is null asc, weight desc
        ) as copy_number
    from weighed
)

select
    symbol,
    ex_date,
    {% for column in of_action.split() %}
        best_{{ column }} as {{ column }},
    {% endfor %}
    {{ of_contract.split() | join(', ') }}
from agreeing
where figures = best_figures and copy_number = 1 and outcome is not null
