-- The claims of one voice on a symbol and ex-date, side by side.
with claims as (
    select * from {{ ref('exdate', 'int_claims') }}
),

listed_dividends as (
    select
        *,
        min(voice) over (partition by symbol, ex_date) as first_list
    from claims
    where source = 'list' and family = 'dividend' and not needs_contracts
),

circulars_without_dividend as (
    select
        symbol,
        ex_date,
        voice
    from claims
    where source = 'circular'
    group by symbol, ex_date, voice
    having bool_and(family not in ('dividend', 'review'))
),

spoken as (
    select
        *,
        voice as first_list,
        voice as speaker
    from claims
    union all
    -- A circular on a bonus need not mention the day's dividend. The list's then stands.
    select
        listed_dividends.*,
        circulars.voice as speaker
    from listed_dividends
    inner join circulars_without_dividend as circulars
        on
            listed_dividends.symbol = circulars.symbol
            and listed_dividends.ex_date = circulars.ex_date
    where listed_dividends.voice = listed_dividends.first_list
),

sorted as (
    select
        *,
        coalesce(bool_and(action = 'none') over (partition by symbol, ex_date, speaker), false)
            as is_none
    from spoken
)

select
    symbol,
    ex_date,
    speaker as voice,
    is_none,
    {% for column in [
        'source', 'source_file', 'source_line', 'source_page', 'is_remembered', 'needs_contracts'
    ] %}
        max({{ column }}) filter (where row_in_action = 1 and voice = speaker) as {{ column }},
    {% endfor %}
    {{ exdate.sorted_list("case when action != 'none' or is_none then action end", "' + '") }}
        as action,
    {{ exdate.sorted_list("case when action != 'none' or is_none then terms end", "' + '") }}
        as terms,
    {{ exdate.sorted_list('circular') }} as circular,
    {{ exdate.sorted_list('purpose', "' | '") }} as purpose,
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
    -- Typed rows that differ on any of these are refused by check_typed_rows.
    max(last_cum_date) as stated_cum_date,
    max(cum_close) as stated_close,
    max(published_factor) as stated_factor,
    {% for term in [
        'factor_last_digit', 'strike_tick', 'futures_tick', 'is_extraordinary', 'reference_close',
        'announcement_date', 'doubt', 'recency', 'face_value', 'circular_date'
    ] %}
        max({{ term }}) as {{ term }},
    {% endfor %}
    {% for flag in ['may_withdraw', 'has_final_figures'] %}
        count(*) filter (where {{ flag }}) > 0 as {{ flag }},
    {% endfor %}
    bool_or(
        coalesce(family, '') not in ('bonus', 'split', 'rights', 'dividend', 'closure', 'none')
        or (family = 'dividend' and dividend is null)
        or (family in ('bonus', 'split', 'rights') and row_in_family > 1)
    ) as is_unclear
from sorted
group by symbol, ex_date, speaker, is_none
