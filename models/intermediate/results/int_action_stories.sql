{{ config(materialized='ephemeral') }}

-- What became of each action, and who said otherwise, in words.
with dissent as (
    select
        symbol,
        ex_date,
        source || ': ' || terms || ' (' || source_file || ' line ' || source_line || ')' as said
    from {{ ref('exdate', 'int_dissent') }}

    union all

    select
        symbol,
        next_session as ex_date,
        'contracts: strike ' || min(strike_price) || ' is listed at '
        || min_by(next_strike_price, strike_price) || ' (' || min(next_source_file) || ')' as said
    from {{ ref('exdate', 'int_expected_strikes') }}
    where next_strike_price != expected_strike_price
    group by symbol, next_session
),

disagreeing as (
    select
        symbol,
        ex_date,
        {{ exdate.sorted_list('said', "'; '") }} as disagreeing_sources,
        bool_or(said like 'contracts:%') as is_contradicted
    from dissent
    group by symbol, ex_date
)

select
    actions.*,
    coalesce(actions.bonus_new_shares, actions.rights_new_shares) as new_shares,
    coalesce(actions.bonus_held_shares, actions.rights_held_shares) as held_shares,
    disagreeing.disagreeing_sources,
    case when disagreeing.is_contradicted is not true then actions.answer_file end as confirmed_by,
    case actions.status
        when 'not_adjusted' then 'Nothing on this date calls for an adjustment.'
        when 'upcoming' then 'The last cum date, ' || actions.last_cum_date || ', is still ahead.'
        when 'positions_on_other_date'
            then
                'The positions are dated ' || actions.other_position_date
                || ', but the last cum date is ' || actions.last_cum_date || '.'
        when 'no_positions'
            then
                'The input has no position to carry past the last cum date, '
                || actions.last_cum_date || '.'
        when 'refused' then 'See input_problems.'
        when 'closed'
            then
                'The positions ended on ' || actions.last_cum_date || ' at ' || actions.cum_close
                || '. Nothing is carried forward, so there are no member files.'
        when 'adjusted' then 'The positions of ' || actions.last_cum_date || ' were adjusted.'
        else 'The dividend is ordinary (' || actions.dividend_basis || '), so nothing changes.'
    end as status_reason
from {{ ref('exdate', 'int_action_results') }} as actions
left join disagreeing
    on actions.symbol = disagreeing.symbol and actions.ex_date = disagreeing.ex_date
