with typed_claims as (
    select
        {{ exdate.claim('typed', '
            source_file source_line item symbol ex_date last_cum_date action new_shares held_shares
            old_face_value new_face_value issue_price dividend is_extraordinary reference_close
            announcement_date cum_close published_factor factor_last_digit strike_tick futures_tick
            circular
        ') }}
    from {{ ref('exdate', 'stg_corporate_actions') }}
    where not is_listed
),

claims as (
    select * from typed_claims
    union all
    select * from {{ ref('exdate', 'int_circular_claims') }}
    union all
    select * from {{ ref('exdate', 'int_list_claims') }}
    union all
    select * from {{ ref('exdate', 'int_contracts_claims') }}
),

named as (
    select
        claims.*,
        coalesce(renamed.symbol, claims.symbol) as traded_symbol,
        -- All typed rows speak as one, and so does NSE's list. Each circular speaks for itself.
        concat_ws(' ', claims.source, case claims.source
            when 'circular' then claims.source_file
            when 'list' then claims.symbol
            when 'contracts' then claims.action
        end) as voice,
        case
            when claims.action in ('split', 'consolidation') then 'split'
            when claims.action in ('merger', 'demerger', 'merger or demerger') then 'closure'
            else claims.action
        end as family
    from claims
    left join {{ ref('exdate', 'int_renamed_actions') }} as renamed
        on
            claims.symbol = renamed.listed_symbol and claims.ex_date = renamed.ex_date
            and claims.source in ('typed', 'list')
    where claims.symbol is not null and claims.ex_date is not null
)

select
    traded_symbol as symbol,
    voice,
    family,
    source,
    {% for column in exdate.claim_columns() if column != 'symbol' %}
        {{ column }},
    {% endfor %}
    coalesce(earlier_terms, concat_ws(
        ' ',
        action,
        {{ exdate.as_written('new_shares') }} || ':' || {{ exdate.as_written('held_shares') }},
        {{ exdate.as_written('old_face_value') }}
        || ' to ' || {{ exdate.as_written('new_face_value') }},
        'at ' || {{ exdate.as_written('issue_price') }},
        {{ exdate.as_written('dividend') }}
    )) as terms,
    row_number() over (
        partition by traded_symbol, ex_date, voice
        order by action = 'none', source_file, source_line, item
    ) as row_in_action,
    row_number() over (
        partition by traded_symbol, ex_date, voice, family, dividend
        order by source_file, source_line, item
    ) as row_in_family
from named
