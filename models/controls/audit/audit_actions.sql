{{ config(materialized='ephemeral') }}

-- A date's files are written for the actions that corporate_actions has. A position whose action
-- is not there would be in no file.
with results as (
    select
        position_date,
        symbol,
        ex_date,
        'adjusted' as status
    from {{ ref('exdate', 'int_member_summary') }}
    union distinct
    select
        position_date,
        symbol,
        ex_date,
        'closed' as status
    from {{ ref('exdate', 'int_closures') }}
),

unrecorded as (
    select * from results
    except
    select
        position_date,
        symbol,
        ex_date,
        status
    from {{ ref('exdate', 'int_action_record') }}
)

select
    'actions_recorded' as check_name,
    position_date,
    symbol,
    'positions ' || status || ' for the ex-date ' || ex_date as subject
from unrecorded
where {{ exdate.is_audited('position_date') }}
