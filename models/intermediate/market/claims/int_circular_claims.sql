-- What each circular claims. One that gives no terms has the action `review`, and says why.
with dated as (
    select
        circulars.*,
        coalesce(circulars.ex_date, cum_day.next_session) as ex_on,
        ex_day.is_proven as is_ex_date_listed,
        -- A rights factor or lot rests on the last cum date's close. One printed sooner is a guess.
        coalesce(circulars.action != 'rights', true) or coalesce(
            circulars.circular_date >= coalesce(circulars.last_cum_date, ex_day.previous_session),
            false
        ) as is_final
    from {{ ref('exdate', 'stg_circulars') }} as circulars
    left join {{ ref('exdate', 'int_calendar') }} as ex_day on circulars.ex_date = ex_day.day
    left join
        {{ ref('exdate', 'int_calendar') }} as cum_day
        on circulars.last_cum_date = cum_day.day
    -- A remark claims nothing. check_circulars shows it.
    where coalesce(circulars.action, '') != 'remark'
),

weighed as (
    select
        *,
        bool_and(is_final) over same_action as has_final_figures,
        bool_and(doubt is null and case
            when action in ('merger', 'demerger', 'none') then true
            when action = 'dividend' then dividend is not null
            when action not in ('bonus', 'split', 'consolidation', 'rights') then false
            when published_factor is not null and is_final then action is not null
            when action = 'bonus' then new_shares + held_shares is not null
            when action = 'rights' then new_shares + held_shares + issue_price is not null
            else action is not null and old_face_value + new_face_value is not null
        end) over same_action as gives_terms
    from dated
    window same_action as (partition by source_file, symbol, ex_on)
),

ranked as (
    select
        *,
        -- One with no date that can be read may be the latest.
        dense_rank() over (
            partition by symbol, ex_on
            order by
                gives_terms or may_withdraw desc, circular_date desc nulls first,
                circular_number desc nulls last, source_file asc
        ) as recency,
        -- A split's ratio is printed either way round.
        greatest(old_face_value, new_face_value) as higher,
        least(old_face_value, new_face_value) as lower_value,
        -- Only the clearing house's circular states the last cum date, and it is not the latest.
        -- The others borrow it, unless the exchange's files for the ex-date show which day it was.
        max_by(
            last_cum_date,
            case
                when last_cum_date is not null and doubt is null and is_ex_date_listed is not true
                    then source_file
            end
        ) over (partition by symbol, ex_on) as stated_cum_date,
        -- A later circular with the same terms and a nearby ex-date has moved the ex-date.
        exists(
            select 1 from weighed as later
            where
                later.symbol = weighed.symbol and later.action = weighed.action
                and later.gives_terms and later.circular_date > weighed.circular_date
                and later.ex_on != weighed.ex_on
                and {{ exdate.is_within_a_move('later.ex_on', 'weighed.ex_on') }}
                and coalesce(later.new_shares, later.old_face_value, later.dividend, 0)
                = coalesce(weighed.new_shares, weighed.old_face_value, weighed.dividend, 0)
                and coalesce(later.held_shares, later.new_face_value, 0)
                = coalesce(weighed.held_shares, weighed.new_face_value, 0)
        ) as is_moved
    from weighed
),

worded as (
    select
        *,
        case
            when not gives_terms then 'review'
            -- A circular that only ends the contracts need not say why. Another one may.
            when
                action = 'merger' and bool_or(action = 'demerger') over (partition by symbol, ex_on)
                then 'demerger'
            else action
        end as certain_action,
        case
            when gives_terms then null
            when doubt is not null then doubt
            when action = 'rights' and new_shares is not null then 'It gives no issue price.'
            when action = 'dividend' then 'It gives no amount for the dividend.'
            when action in ('bonus', 'split', 'consolidation', 'rights')
                then 'It gives no ratio for the ' || action || '.'
            else 'It does not say what the action is.'
        end as what_is_missing
    from ranked
)

select
    {{ exdate.claim(
        'circular',
        'source_file source_line source_page item symbol new_shares held_shares issue_price
        dividend factor_last_digit circular circular_date recency may_withdraw has_final_figures',
        voice='source_file',
        ex_date='ex_on',
        action='certain_action',
        doubt='what_is_missing',
        last_cum_date='coalesce(case when doubt is null then last_cum_date end, stated_cum_date)',
        old_face_value="case when action = 'split' then higher else lower_value end",
        new_face_value="case when action = 'split' then lower_value else higher end",
        published_factor="case when action in ('bonus', 'split', 'consolidation', 'rights') and is_final then published_factor end",
        is_extraordinary="case when action = 'dividend' then true end",
        needs_contracts='is_moved'
    ) }}
from worded
