with dissent as (
    select
        symbol,
        ex_date,
        source || ': ' || terms || ' (' || source_file || ' line ' || source_line || ')' as said
    from {{ ref('exdate', 'int_dissent') }}

    union all

    select
        actions.symbol,
        actions.ex_date,
        'contracts: strike ' || trials.missed_strike || coalesce(
            ' is listed at ' || trials.listed_strike, ' is not listed as adjusted'
        ) || ' (' || actions.witness_file || ')' as said
    from {{ ref('exdate', 'int_actions') }} as actions
    inner join {{ ref('exdate', 'int_trials') }} as trials on actions.offer_id = trials.offer_id
    where actions.verdict = 'refuted' and trials.misses > 0
),

disagreeing as (
    select
        symbol,
        ex_date,
        {{ exdate.sorted_list('said', "'; '") }} as disagreeing_sources
    from dissent
    group by symbol, ex_date
),

actions as (
    select
        results.*,
        disagreeing.disagreeing_sources
    from {{ ref('exdate', 'int_action_results') }} as results
    left join disagreeing
        on results.symbol = disagreeing.symbol and results.ex_date = disagreeing.ex_date
)

select
    symbol,
    ex_date,
    last_cum_date,
    last_cum_date_source,
    case when positions > 0 then position_date end as position_date,
    action,
    terms,
    terms_source,
    status,
    case status
        when 'not_adjusted' then 'Nothing on this date calls for an adjustment.'
        when 'upcoming' then 'The last cum date, ' || last_cum_date || ', is still ahead.'
        when 'positions_on_other_date'
            then
                'The positions are dated ' || other_position_date
                || ', but the last cum date is ' || last_cum_date || '.'
        when 'no_positions'
            then
                'The input has no position to carry past the last cum date, '
                || last_cum_date || '.'
        when 'refused' then 'See input_problems.'
        when 'closed'
            then
                'The positions ended on ' || last_cum_date || ' at ' || cum_close
                || '. Nothing is carried forward, so there are no member files.'
        when 'adjusted' then 'The positions of ' || last_cum_date || ' were adjusted.'
        else 'The dividend is ordinary (' || dividend_basis || '), so nothing changes.'
    end as status_reason,
    positions,
    is_held,
    factor,
    computed_factor,
    factor_source,
    factor_use,
    coalesce(bonus_new_shares, rights_new_shares) as new_shares,
    coalesce(bonus_held_shares, rights_held_shares) as held_shares,
    old_face_value,
    new_face_value,
    issue_price,
    cum_close,
    dividend,
    dividend_deducted,
    dividend_basis,
    circular,
    purpose,
    confirmed_by,
    disagreeing_sources,
    source_file,
    source_line,
    source_page
from actions
-- An action that another date's run has dealt with keeps the row it got then.
where
    not exists (
        select 1 from {{ ref('exdate', 'int_settled_actions') }} as settled
        where settled.symbol = actions.symbol and settled.ex_date = actions.ex_date
    )
