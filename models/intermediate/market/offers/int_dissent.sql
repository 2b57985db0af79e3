-- Each claim that lost, where it says something else than the chosen offer.
with losers as (
    select
        *,
        source = 'list' as is_listed,
        sum(dividend) over (partition by symbol, ex_date, voice, source_file) as total_dividend
    from {{ ref('exdate', 'int_claims') }}
    where
        source in ('circular', 'list') and not needs_contracts
        and family in ('bonus', 'split', 'rights', 'dividend', 'closure')
),

compared as (
    select
        losers.*,
        actions.terms as chosen_terms,
        actions.source as chosen_source,
        case losers.family
            when 'bonus' then not actions.has_bonus
            when 'split' then not actions.has_split
            -- From the list these are only questions, and action none is an answer.
            when 'rights' then not actions.has_rights and not (actions.is_none and losers.is_listed)
            when 'closure'
                then not actions.has_closure and not (actions.is_none and losers.is_listed)
            else
                losers.source = 'circular'
                and (
                    not actions.has_dividend or actions.is_extraordinary is false
                    or (actions.decided_by = 'contracts' and actions.dividend_deducted = 0)
                )
        end as is_left_out,
        case losers.family
            when 'bonus'
                then {{ exdate.ratios_differ(
                    'losers.new_shares', 'losers.held_shares',
                    'actions.bonus_new_shares', 'actions.bonus_held_shares'
                ) }}
            when 'split'
                then {{ exdate.ratios_differ(
                    'losers.old_face_value', 'losers.new_face_value',
                    'actions.old_face_value', 'actions.new_face_value'
                ) }}
            when 'rights'
                then
                    losers.issue_price != actions.issue_price or {{ exdate.ratios_differ(
                        'losers.new_shares', 'losers.held_shares',
                        'actions.rights_new_shares', 'actions.rights_held_shares'
                    ) }}
            when 'dividend' then losers.total_dividend != actions.dividend
        end
        or abs(losers.published_factor - coalesce(actions.published_factor, case
            when actions.verdict = 'reproduced' then actions.factor
        end))
        >= greatest(losers.factor_last_digit, actions.factor_last_digit, 0.000001)
            as has_other_terms
    from losers
    inner join {{ ref('exdate', 'int_actions') }} as actions
        on losers.symbol = actions.symbol and losers.ex_date = actions.ex_date
    where losers.voice != actions.voice or actions.is_bare
)

select
    source_file,
    source_line,
    item,
    source,
    symbol,
    ex_date,
    purpose,
    circular,
    source = 'circular' and recency > 1 as is_revised,
    is_left_out,
    chosen_terms,
    chosen_source,
    concat_ws(', factor ', terms, {{ exdate.as_written('published_factor') }}) as terms
from compared
where is_left_out or has_other_terms
