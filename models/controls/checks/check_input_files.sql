{% set whole_file = {'source_line': 'null', 'symbol': 'null', 'ex_date': 'null'} %}

with counted as (
    select
        source_file,
        count(*) as positions
    from {{ ref('exdate', 'stg_positions') }}
    group by source_file
    union all
    select
        source_file,
        positions
    from {{ ref('exdate', 'stg_unloaded_positions') }}
    union all
    select
        source_file,
        -rows_read as positions
    from {{ ref('exdate', 'stg_input_files') }}
    where loaded_into = 'positions'
),

miscounted as (
    select source_file from counted
    where
        source_file in (
            select files.source_file from {{ ref('exdate', 'stg_input_files') }} as files
        )
    group by source_file
    having sum(positions) != 0
),

-- Whatever an unread PDF says, the exchange's contracts have the last word.
witnessed as (
    select bool_and(days.session_date is not null) as is_confirmed
    from {{ ref('exdate', 'int_nights') }} as nights
    left join
        {{ ref('exdate', 'int_symbol_days') }} as days
        on nights.position_date = days.session_date and days.has_witness and days.is_by_id
),

listings as (
    select
        source_file,
        position_date as day,
        other_market,
        false as is_master
    from {{ ref('exdate', 'stg_contracts') }}
    where is_listing
    union distinct
    select
        source_file,
        session_date as day,
        null as other_market,
        true as is_master
    from {{ ref('exdate', 'stg_contract_master') }}
    union distinct
    select
        source_file,
        null as day,
        other_market,
        false as is_master
    from {{ ref('exdate', 'stg_cash_closes') }}
    where other_market is not null
)

select
    {{ exdate.problem(
        code_from='code', field_from='field', value='value', detail='detail',
        position_date='null', ex_date='null',
        at_most="case when code = 'pdf_without_text' and is_confirmed then 'note' else nullif(severity, 'error') end"
    ) }}
from {{ ref('exdate', 'stg_load_problems') }}
cross join witnessed

union all

select
    {{ exdate.problem('rows_not_loaded', 'rows_read', 'null', position_date='null', **whole_file) }}
from miscounted

union all

select distinct
    {{ exdate.problem(
        'other_market', 'market', 'other_market', position_date='null', **whole_file
    ) }}
from listings
where other_market is not null

union all

select
    {{ exdate.problem(
        'other_day', 'session', 'listings.day', source_file='listings.source_file',
        position_date='null', **whole_file
    ) }}
from listings
left join {{ ref('exdate', 'int_calendar') }} as calendar on listings.day = calendar.day
where
    listings.other_market is null
    and not (select bool_or(this_run.is_history) from {{ ref('exdate', 'stg_run') }} as this_run)
    and not exists (
        select 1 from {{ ref('exdate', 'int_nights') }} as nights
        where
            nights.position_date = calendar.previous_session
            or (nights.position_date = listings.day and not listings.is_master)
    )
