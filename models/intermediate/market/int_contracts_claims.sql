{{ config(materialized='ephemeral') }}

-- The exchange's contracts give no terms, but they can show that something happened or did not.
with endings as (
    select
        session_date,
        symbol,
        min(source_file) as source_file,
        {{ exdate.early_ending(
            'max(coalesce(actual_expiry_date, expiry_date))', 'max(expiry_date)'
        ) }} as ends_on
    from {{ ref('exdate', 'int_listings') }}
    where is_bhavcopy
    group by session_date, symbol
),

coming_endings as (
    select
        endings.symbol,
        endings.ends_on as last_cum_date,
        calendar.next_session as ex_date,
        max(endings.source_file) as source_file
    from endings
    inner join {{ ref('exdate', 'int_calendar') }} as calendar on endings.ends_on = calendar.day
    cross join {{ ref('exdate', 'stg_run') }} as this_run
    where this_run.preview_days is not null and endings.ends_on > endings.session_date
    group by all
),

lists as (
    select count(*) > 0 as is_given from {{ ref('exdate', 'stg_corporate_actions') }}
    where is_listed
),

-- Against a circular stands the chance that nothing happens. Where no list was given to bear that
-- out, it stands only against circulars that give no terms.
circulars as (
    select
        claims.symbol,
        claims.ex_date,
        min(claims.source_file) as source_file
    from {{ ref('exdate', 'int_circular_claims') }} as claims
    cross join lists
    where not claims.needs_contracts
    group by claims.symbol, claims.ex_date
    having bool_and(lists.is_given or claims.action = 'review')
),

remembered as (
    select distinct
        symbol,
        ex_date,
        last_cum_date,
        terms,
        source,
        factor,
        factor_use,
        dividend
    from {{ ref('exdate', 'stg_unconfirmed_contracts') }}
)

select
    {{ exdate.claim(
        'contracts', 'source_file symbol ex_date last_cum_date', action="'merger or demerger'"
    ) }}
from coming_endings
union all
select
    {{ exdate.claim(
        'contracts', 'source_file symbol ex_date', action="'none'", needs_contracts='true'
    ) }}
from circulars
{% for action, figure in [
    ("case when factor_use = 'multiply' then 'rights' else 'bonus' end", 'factor'),
    ("'dividend'", 'dividend')
] %}
    union all
    -- What an earlier night knew of an action, for tonight's contracts to confirm.
    select
        {{ exdate.claim(
            'earlier run', 'symbol ex_date last_cum_date', action=action, needs_contracts='true',
            earlier_terms='terms', earlier_source='source', item=loop.index,
            **{figure | replace('factor', 'published_factor'): figure}
        ) }}
    from remembered
    where {{ figure }} is not null
{% endfor %}
