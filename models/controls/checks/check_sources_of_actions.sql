{% set whole_file = {'source_line': 'null', 'symbol': 'null', 'ex_date': 'null'} %}

with files as (
    select * from {{ ref('exdate', 'stg_input_files') }}
),

-- An empty file says that there is no action. No file at all says nothing.
given as (
    select source_file from files
    where loaded_into in ('corporate_actions', 'circulars')
    union all
    select source_file from {{ ref('exdate', 'stg_corporate_actions') }}
    union all
    select source_file from {{ ref('exdate', 'stg_circulars') }}
),

-- A build of one mart alone may have left positions with no action beside them.
earlier as (
    {% for mart in ['corporate_actions', 'adjusted_positions', 'closed_positions'] %}
        select * from ({{ exdate.earlier_rows(mart, 'position_date symbol') }}) as {{ mart }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

-- A night that rested on the terms of a history loses nothing by running on them again.
from_history as (
    select
        symbol,
        last_cum_date
    from {{ ref('exdate', 'int_known_claims') }}
    group by symbol, last_cum_date
    having count(night) = 0
),

uninformed as (
    select
        *,
        exists(
            select 1 from earlier
            left join from_history
                on
                    earlier.position_date = from_history.last_cum_date
                    and earlier.symbol = from_history.symbol
            where earlier.position_date = nights.position_date and from_history.symbol is null
        ) as has_results
    from {{ ref('exdate', 'int_nights') }} as nights
    where not exists (select 1 from given)
),

lists as (
    select
        source_file,
        ex_date
    from {{ ref('exdate', 'stg_corporate_actions') }}
    where is_listed
    union all
    select
        source_file,
        null as ex_date
    from files
    where layout like 'NSE corporate actions%'
),

stale as (
    select
        min(lists.source_file) as source_file,
        nights.position_date,
        max(lists.ex_date) as latest_ex_date
    from lists
    cross join {{ ref('exdate', 'int_nights') }} as nights
    where nights.position_date = nights.latest_date
    group by nights.position_date
    having coalesce(max(lists.ex_date) <= nights.position_date, true)
)

select
    {{ exdate.problem(
        'would_erase_results', 'position_date',
        detail="'This run would erase the results of ' || position_date || '.'", **whole_file
    ) }}
from uninformed
where has_results

union all

select {{ exdate.problem('no_actions_given', 'position_date', **whole_file) }}
from uninformed
where
    not has_results and exists (select 1 from files)
    and not exists (
        select 1 from {{ ref('exdate', 'int_symbol_days') }} as days
        where days.session_date = uninformed.position_date and days.has_witness and days.is_by_id
    )

union all

select
    {{ exdate.problem(
        'stale_list', 'ex_date', 'latest_ex_date',
        "'The positions are dated ' || position_date || coalesce(', and its last ex-date is ' || latest_ex_date, '') || '.'",
        **whole_file
    ) }}
from stale
