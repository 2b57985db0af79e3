{{ config(materialized='ephemeral') }}

with chosen as (
    select
        *,
        coalesce(bool_and(action = 'none') over (partition by symbol, ex_date), false) as is_none
    from {{ ref('exdate', 'int_claims') }}
    where is_chosen
)

select
    symbol,
    ex_date,
    is_none,
    {% for column in ['source', 'source_file', 'source_line', 'source_page'] %}
        max({{ column }}) filter (where row_in_action = 1) as {{ column }},
    {% endfor %}
    {{ exdate.sorted_list("case when action != 'none' or is_none then action end", "' + '") }}
        as action,
    {{ exdate.sorted_list("case when action != 'none' or is_none then terms end", "' + '") }}
        as terms,
    {{ exdate.sorted_list('circular') }} as circular,
    {{ exdate.sorted_list('purpose', "' | '") }} as purpose,
    max(doubt) as doubt,
    {% for family in ['bonus', 'split', 'rights', 'dividend', 'closure'] %}
        count(*) filter (where family = '{{ family }}') > 0 as has_{{ family }},
    {% endfor %}
    count(*) filter (where family in ('bonus', 'split', 'rights')) > 0 as takes_factor,
    {% for family in ['bonus', 'rights'] %}
        max(new_shares) filter (where family = '{{ family }}') as {{ family }}_new_shares,
        max(held_shares) filter (where family = '{{ family }}') as {{ family }}_held_shares,
    {% endfor %}
    max(old_face_value) filter (where family = 'split') as old_face_value,
    max(new_face_value) filter (where family = 'split') as new_face_value,
    max(issue_price) filter (where family = 'rights') as issue_price,
    -- The dividends of one ex-date add up.
    cast(sum(dividend) filter (where family = 'dividend') as decimal(18, 6)) as dividend,
    -- Rows that differ on any of these are refused by check_action_rows.
    max(last_cum_date) as stated_cum_date,
    max(cum_close) as stated_close,
    {% for term in [
        'published_factor', 'factor_last_digit', 'strike_tick', 'futures_tick', 'is_extraordinary',
        'reference_close', 'announcement_date'
    ] %}
        max({{ term }}) as {{ term }},
    {% endfor %}
    bool_or(
        coalesce(family, '') not in ('bonus', 'split', 'rights', 'dividend', 'closure', 'none')
        or (family = 'dividend' and dividend is null)
        or (family in ('bonus', 'split', 'rights') and row_in_family > 1)
    ) as is_unclear
from chosen
group by symbol, ex_date, is_none
