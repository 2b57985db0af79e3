-- Every claim of an action, from the sources and from the contracts.
with claims as (
    select
        {{ exdate.claim_columns_of('known') }},
        known.is_remembered
    from {{ ref('exdate', 'int_known_claims') }} as known
    where coalesce(known.action, '') != 'figure'
    union all
    select
        *,
        false as is_remembered
    from {{ ref('exdate', 'int_contracts_claims') }}
),

named as (
    select
        *,
        case
            when action in ('split', 'consolidation') then 'split'
            when action in ('merger', 'demerger', 'merger or demerger') then 'closure'
            else action
        end as family
    from claims
)

select
    {{ exdate.claim_columns_of(
        'named', but='expiry_date strike_price adjusted_strike_price adjusted_market_lot new_symbol night'
    ) }},
    named.is_remembered,
    named.family,
    row_number() over (
        partition by named.symbol, named.ex_date, named.voice
        order by named.action = 'none', named.source_file, named.source_line, named.item
    ) as row_in_action,
    row_number() over (
        partition by named.symbol, named.ex_date, named.voice, named.family, named.dividend
        order by named.source_file, named.source_line, named.item
    ) as row_in_family
from named
