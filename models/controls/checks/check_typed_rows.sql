with typed as (
    select
        claims.*,
        actions.position_date,
        actions.is_none,
        {{ exdate.if_idle('actions') }} as at_most
    from {{ ref('exdate', 'int_claims') }} as claims
    inner join {{ ref('exdate', 'int_action_results') }} as actions
        on claims.symbol = actions.symbol and claims.ex_date = actions.ex_date
    where claims.source = 'typed' and not claims.is_remembered
),

{% set action = "case when action = 'none' then action else 'an action' end" %}
opinions as (
    {% for term in exdate.shared_terms() + ['action'] %}
        select
            source_file,
            source_line,
            symbol,
            position_date,
            ex_date,
            at_most,
            '{{ term | replace("is_", "") | replace("published_", "") }}' as field,
            cast({{ action if loop.last else term }} as string) as opinion
        from typed
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

disputes as (
    select
        symbol,
        position_date,
        ex_date,
        at_most,
        field,
        min(source_file) as source_file,
        min(source_line) as source_line,
        {{ exdate.sorted_list('opinion') }} as value
    from opinions
    where opinion is not null
    group by symbol, position_date, ex_date, at_most, field
    having min(opinion) != max(opinion)
),

actions as (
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
        select
            *,
            {{ exdate.bad_cell(code, field, written) }}
        from published
        where {{ field }} is null
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    {{ exdate.problem('contradicting_rows', field_from='field', value='value', at_most='at_most') }}
from disputes

union all

select {{ exdate.problem('doubled_action', 'action', 'terms', at_most='at_most') }}
from typed
where row_in_family > 1 and action != 'none'

union all

select {{ exdate.problem(code_from='code', field_from='field', value='value', at_most='at_most') }}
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
