{{ config(materialized='ephemeral') }}

{# A stock contract lives for three months, and meets far fewer changes than this. #}
{% set most_steps = 8 %}
{% set one = '1000000000000' %}

-- Each step ends a spell. The spell's latest terms are those at the end of the trail of steps. The
-- trail is lost where the symbol has a change, before the expiry, at which the contract is missing.
with steps as (
    select * from {{ ref('exdate', 'int_steps') }}
),

timeline as (
    select * from {{ ref('exdate', 'int_timeline') }}
),

next_steps as (
    select
        steps.step_id,
        min_by(later.step_id, later.session_date) as next_id,
        min(later.valid_to) as next_valid_to
    from steps
    inner join steps as later
        on
            steps.new_symbol = later.symbol and steps.new_expiry_date = later.expiry_date
            and steps.option_type = later.option_type
            and steps.new_strike_price = later.strike_price
            and steps.session_date < later.session_date
    group by steps.step_id
),

links as (
    select
        steps.*,
        case
            when next_steps.next_valid_to <= coalesce(timeline.valid_to, next_steps.next_valid_to)
                then next_steps.next_id
        end as next_id,
        case
            when steps.new_strike_price is null then steps.valid_to
            when timeline.valid_to < steps.new_expiry_date then timeline.valid_to
        end as ends_on,
        {{ exdate.wide_integer(exdate.price_divisor('steps.factor', 'steps.factor_use', one)) }}
            as divisor
    from steps
    left join next_steps on steps.step_id = next_steps.step_id
    left join timeline
        on
            steps.new_symbol = timeline.symbol
            and steps.starts_on between timeline.valid_from and timeline.valid_to
),

trail_0 as (
    select
        step_id,
        step_id as last_id,
        step_id as next_id,
        {{ exdate.wide_integer('market_lot') }} as shares,
        {{ exdate.wide_integer(one) }} as divisor
    from steps
),

-- An adjustment changes a contract's shares as it changes the lot. A revision of the lot does not.
{% for step in range(most_steps) %}
    trail_{{ step + 1 }} as (
        select
            trail.step_id,
            coalesce(links.step_id, trail.last_id) as last_id,
            links.next_id,
            case
                when
                    links.factor is null
                    and coalesce(links.market_lot = links.adjusted_market_lot, true)
                    then trail.shares
                else
                    {{ exdate.wide_integer(exdate.nearest(
                        'trail.shares * links.adjusted_market_lot', 'links.market_lot'
                    )) }}
            end as shares,
            case
                when links.factor is null then trail.divisor
                else {{ exdate.wide_integer(exdate.nearest('trail.divisor * links.divisor', one)) }}
            end as divisor
        from trail_{{ step }} as trail
        left join links on trail.next_id = links.step_id
    ),
{% endfor %}

-- A spell begins with the symbol's change before it, or with the contract's own step.
beginnings as (
    select
        step_id,
        max(starts_on) as valid_from
    from (
        select
            steps.step_id,
            timeline.starts_on
        from steps
        inner join timeline
            on steps.symbol = timeline.next_symbol and steps.session_date >= timeline.starts_on
        union all
        select
            next_id as step_id,
            starts_on
        from links
    ) as starts
    group by step_id
),

ended as (
    select
        trail.step_id,
        trail.shares,
        trail.divisor,
        last_steps.is_closed,
        last_steps.new_symbol,
        last_steps.new_expiry_date,
        last_steps.new_strike_price,
        last_steps.new_trading_symbol,
        last_steps.ends_on is null and trail.next_id is null as is_known,
        case
            when last_steps.new_strike_price is null
                then {{ exdate.contract_key(
                    'last_steps.symbol', 'last_steps.expiry_date', 'last_steps.strike_price',
                    'last_steps.option_type', 'last_steps.ends_on'
                ) }}
            else {{ exdate.contract_key(
                'last_steps.new_symbol', 'last_steps.new_expiry_date', 'last_steps.new_strike_price',
                'last_steps.option_type', 'last_steps.ends_on'
            ) }}
        end as contract_key
    from trail_{{ most_steps }} as trail
    inner join links as last_steps on trail.last_id = last_steps.step_id
)

select
    steps.step_id,
    steps.symbol,
    steps.instrument,
    steps.expiry_date,
    steps.option_type,
    steps.strike_price,
    steps.instrument_id,
    steps.market_lot,
    beginnings.valid_from,
    steps.valid_to,
    steps.session_date,
    ended.is_closed,
    ended.contract_key,
    case when ended.is_known then ended.new_symbol end as latest_symbol,
    case when ended.is_known then ended.new_expiry_date end as latest_expiry_date,
    case when ended.is_known then ended.new_strike_price end as latest_strike_price,
    case when ended.is_known then ended.new_trading_symbol end as latest_trading_symbol,
    case when ended.is_known then cast(ended.shares as bigint) end as latest_market_lot,
    case
        when ended.is_known
            then
                {{ exdate.from_trillionths(exdate.nearest(
                    exdate.wide_integer(one) ~ ' * ' ~ one, 'ended.divisor'
                )) }}
    end as price_multiplier
from steps
inner join ended on steps.step_id = ended.step_id
left join beginnings on steps.step_id = beginnings.step_id
