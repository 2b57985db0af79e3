with actions as (
    select * from {{ ref('exdate', 'int_action_results') }}
),

published as (
    select
        strikes.*,
        actions.position_date,
        actions.symbol is not null as has_action,
        case
            when actions.is_touching or strikes.symbol is null then null
            when
                actions.symbol is null and strikes.symbol in (
                    select touching.symbol from actions as touching
                    where touching.is_touching
                ) then null
            else 'warning'
        end as at_most,
        first_value(strikes.adjusted_strike_price) over (
            partition by strikes.symbol, strikes.ex_date, strikes.strike_price
            order by strikes.source_file, strikes.source_line
        ) as first_opinion,
        row_number() over (
            partition by strikes.symbol, strikes.ex_date
            order by strikes.source_file, strikes.source_line
        ) as row_in_action
    from {{ ref('exdate', 'stg_published_strikes') }} as strikes
    left join actions on strikes.symbol = actions.symbol and strikes.ex_date = actions.ex_date
),

cells as (
    {% for code, field, written in [
        ('missing_field', 'symbol', 'symbol'), ('bad_date', 'ex_date', 'written_ex_date'),
        ('bad_price', 'strike_price', 'written_strike_price'),
        ('bad_price', 'adjusted_strike_price', 'written_adjusted_strike_price')
    ] %}
        select *, {{ exdate.bad_cell(code, field, written) }} from published
        where {{ field }} is null
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select {{ exdate.problem('cells.code', field_from='field', value='value', at_most='at_most') }}
from cells
union all
select
    {{ exdate.problem(
        'sources_disagree', 'adjusted_strike_price',
        detail="'An earlier row has ' || first_opinion || '.'", at_most='at_most'
    ) }}
from published
where adjusted_strike_price != first_opinion
union all
select {{ exdate.problem('unused_published_strike', 'ex_date') }} from published
where not has_action and row_in_action = 1 and symbol is not null and ex_date is not null
