{{ config(materialized='ephemeral') }}

{% set figures = 'source_file source_line symbol ex_date strike_price adjusted_strike_price' %}

-- What this input claims. Claims that speak together have one voice: all typed rows, all of NSE's
-- lists, each circular with the strikes and lots that it prints.
with circulars as (
    select distinct
        source_file,
        symbol,
        ex_date
    from {{ ref('exdate', 'int_circular_claims') }}
),

printed as (
    select
        figures.*,
        circulars.symbol,
        circulars.ex_date
    from {{ ref('exdate', 'stg_circular_figures') }} as figures
    inner join circulars on figures.source_file = circulars.source_file
)

select
    {{ exdate.claim('typed', '
        source_file source_line item symbol ex_date last_cum_date action new_shares held_shares
        old_face_value new_face_value issue_price dividend is_extraordinary reference_close
        announcement_date cum_close published_factor factor_last_digit strike_tick futures_tick
        circular
    ', voice="'rows'") }}
from {{ ref('exdate', 'stg_corporate_actions') }}
where not is_listed
union all
select
    {{ exdate.claim(
        'typed', figures, voice="'strikes'", action="'figure'", has_final_figures='false'
    ) }}
from {{ ref('exdate', 'stg_published_strikes') }}
union all
select * from {{ ref('exdate', 'int_circular_claims') }}
union all
select
    {{ exdate.claim(
        'circular', figures ~ ' expiry_date adjusted_market_lot', voice='source_file', action="'figure'"
    ) }}
from printed
union all
select * from {{ ref('exdate', 'int_list_claims') }}
