with families as (
    select
        terms.*,
        splits.old_face_value,
        splits.new_face_value,
        splits.is_consolidation,
        rights.issue_price,
        rights.has_no_benefit,
        dividends.dividend,
        dividends.dividend_basis,
        coalesce(bonuses.new_shares, rights.new_shares) as new_shares,
        coalesce(bonuses.held_shares, rights.held_shares) as held_shares,
        dividends.dividend is not null and dividends.is_extraordinary is null
            as is_undecided_dividend,
        case when dividends.is_extraordinary then dividends.dividend else 0 end
            as dividend_deducted,
        rights.symbol is not null as has_rights,
        -- A bonus and a split multiply exactly, and are rounded once.
        {% for part in ['factor_numerator', 'factor_denominator'] %}
            case
                when rights.symbol is not null then rights.{{ part }}
                when bonuses.symbol is null then splits.{{ part }}
                when splits.symbol is null then bonuses.{{ part }}
                else bonuses.{{ part }} * splits.{{ part }}
            end as {{ part }},
        {% endfor %}
        bonuses.symbol is not null or splits.symbol is not null as has_bonus_or_split
    from {{ ref('exdate', 'int_action_terms') }} as terms
    left join {{ ref('exdate', 'int_bonuses') }} as bonuses
        on terms.symbol = bonuses.symbol and terms.ex_date = bonuses.ex_date
    left join {{ ref('exdate', 'int_splits') }} as splits
        on terms.symbol = splits.symbol and terms.ex_date = splits.ex_date
    left join {{ ref('exdate', 'int_rights') }} as rights
        on terms.symbol = rights.symbol and terms.ex_date = rights.ex_date
    left join {{ ref('exdate', 'int_dividends') }} as dividends
        on terms.symbol = dividends.symbol and terms.ex_date = dividends.ex_date
),

judged as (
    select
        *,
        has_rights and (has_bonus_or_split or dividend_deducted > 0) as is_unknown_mix,
        -- The bounds keep every later product inside its type.
        factor_numerator <= 10000 * factor_denominator
        and factor_denominator <= 10000 * factor_numerator as is_in_range
    from families
),

computed as (
    select
        *,
        case
            when is_in_range and not is_unknown_mix
                then {{ exdate.round_factor('factor_numerator', 'factor_denominator') }}
        end as computed_factor
    from judged
)

select
    symbol,
    ex_date,
    action,
    terms,
    circular,
    purpose,
    is_listed,
    is_none,
    is_closure,
    takes_factor,
    new_shares,
    held_shares,
    old_face_value,
    new_face_value,
    issue_price,
    cum_close,
    dividend,
    dividend_basis,
    is_undecided_dividend,
    cast(dividend_deducted as decimal(18, 6)) as dividend_deducted,
    computed_factor,
    case when takes_factor then coalesce(published_factor, computed_factor) end as factor,
    case
        when takes_factor and published_factor is not null then 'published'
        when computed_factor is not null then 'computed'
    end as factor_source,
    -- Rights with a bonus or split can only lower the price, so the size of the published factor
    -- shows which way round it is meant.
    case
        when has_rights and not has_bonus_or_split then 'multiply'
        when has_rights and is_consolidation is not true and published_factor < 1 then 'multiply'
        when takes_factor then 'divide'
    end as factor_use,
    strike_tick,
    futures_tick,
    source_file,
    source_line,
    concat_ws(
        '',
        faults,
        case
            when is_closure and (takes_factor or dividend_deducted > 0)
                then {{ exdate.fault('closure_with_other_action', 'action') }}
            when not takes_factor and not is_none and published_factor != 1
                then {{ exdate.fault(
                    'stray_term', 'factor', exdate.as_written('published_factor')
                ) }}
            when takes_factor and published_factor not between 0.0001 and 10000
                then {{ exdate.fault(
                    'bad_factor', 'factor', exdate.as_written('published_factor')
                ) }}
            when published_factor is not null then null
            when is_unknown_mix and not is_listed
                then {{ exdate.fault('needs_published_factor', 'action') }}
            when has_no_benefit
                then {{ exdate.fault(
                    'rights_not_below_close', 'issue_price', exdate.as_written('issue_price'),
                    "'The close is ' || cum_close || '.'"
                ) }}
            when not is_in_range then {{ exdate.fault('bad_factor', 'action', 'terms') }}
        end
    ) as faults
from computed
