with circulars as (
    select
        *,
        -- One with no date that can be read may be the latest.
        dense_rank() over (
            partition by symbol, ex_date
            order by
                circular_date desc nulls first, circular_number desc nulls last,
                doubt is null desc, source_file asc
        ) as recency
    from {{ ref('exdate', 'stg_circulars') }}
),

-- A later circular with the same terms and a nearby ex-date has moved the ex-date.
unmoved as (
    select * from circulars
    where
        not exists (
            select 1 from circulars as later
            where
                later.symbol = circulars.symbol
                and later.action = circulars.action
                and later.circular_date > circulars.circular_date
                and later.ex_date != circulars.ex_date
                and later.ex_date between circulars.ex_date - 30 and circulars.ex_date + 30
                and later.doubt is null
                and coalesce(later.new_shares, later.old_face_value, later.dividend, 0)
                = coalesce(circulars.new_shares, circulars.old_face_value, circulars.dividend, 0)
                and coalesce(later.held_shares, later.new_face_value, 0)
                = coalesce(circulars.held_shares, circulars.new_face_value, 0)
        )
),

worded as (
    select
        *,
        case when doubt is null then action else 'review' end as certain_action,
        -- A split's ratio is printed either way round.
        greatest(old_face_value, new_face_value) as higher,
        least(old_face_value, new_face_value) as lower_value,
        -- Only the clearing house's circular states the last cum date, and it is not the latest.
        min_by(last_cum_date, case when last_cum_date is not null and doubt is null then recency end)
            over (partition by symbol, ex_date) as stated_cum_date
    from unmoved
)

select
    {{ exdate.claim(
        'circular',
        'source_file source_line source_page item symbol ex_date new_shares held_shares issue_price
        dividend factor_last_digit circular doubt',
        action='certain_action',
        last_cum_date='stated_cum_date',
        old_face_value="case when action = 'split' then higher else lower_value end",
        new_face_value="case when action = 'split' then lower_value else higher end",
        published_factor="case when action in ('bonus', 'split', 'consolidation', 'rights') then published_factor end",
        is_extraordinary="case when action = 'dividend' then true end",
        is_revised='recency > 1'
    ) }}
from worded
